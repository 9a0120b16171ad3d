// A port for the ATmega and the ATtiny, with no Arduino in it. F_CPU must be defined.
#pragma once

#include <avr/interrupt.h>
#include <avr/io.h>
#include <stdint.h>

#include "../detail/inlining.hpp"

namespace lcdglyph {

/// `AvrPin(PORTB, 4)`.
class AvrPin {
 public:
  AvrPin() = default;
  AvrPin(volatile uint8_t& port, uint8_t bit) : AvrPin(&port, static_cast<uint8_t>(1 << bit)) {}
  AvrPin(volatile uint8_t* port, uint8_t mask)
      : port_(static_cast<Address>(reinterpret_cast<uintptr_t>(port))), mask_(mask) {}

  void set(bool high) const { change(0, high); }
  bool is_high() const { return (port()[-2] & mask_) != 0; }  // PINx.

  /// An input is pulled up if it was set high.
  void set_output(bool output) const { change(1, output); }  // DDRx.

  /// Needs a chip that toggles on a write to PINx, which the oldest do not.
  LCDGLYPH_INLINE void toggle() const { port()[-2] = mask_; }

  /// `set` for such a chip. One write changes one pin, so interrupts can stay on.
  LCDGLYPH_INLINE void toggle_to(bool high) const {
    uint8_t wrong = *port();
    if (high) wrong = static_cast<uint8_t>(~wrong);
    port()[-2] = wrong & mask_;
  }

 private:
#ifdef PORTH
  using Address = uint16_t;
#else
  using Address = uint8_t;  // Only the largest chips have ports beyond FF.
#endif

  volatile uint8_t* port() const { return reinterpret_cast<volatile uint8_t*>(port_); }

  /// With interrupts off, as one of them might change another pin of the port.
  void change(uint8_t below_port, bool high) const {
    volatile uint8_t* const bits = port() - below_port;
    const uint8_t interrupts = SREG;
    cli();
    uint8_t levels = *bits | mask_;
    if (!high) levels ^= mask_;
    *bits = levels;
    SREG = interrupts;
  }

  Address port_;
  uint8_t mask_;
};

namespace detail {

inline void avr_delay_us(uint16_t us) {
  constexpr uint8_t cycles = (F_CPU + 999999) / 1000000;
  constexpr uint8_t loop_cycles = 4;  // The least that counting and jumping can take.
  for (; us != 0; --us) __builtin_avr_delay_cycles(cycles > loop_cycles ? cycles - loop_cycles : 0);
}

}  // namespace detail

/// Four data lines, with R/W tied low.
class AvrPins {
 public:
  AvrPins(AvrPin rs, AvrPin e, AvrPin d4, AvrPin d5, AvrPin d6, AvrPin d7)
      : pins_{d4, d5, d6, d7, rs, e} {}

  void begin() {
    for (const AvrPin& pin : pins_) {
      pin.set(false);
      pin.set_output(true);
    }
  }

  void set_data(uint8_t levels) {
    for (uint8_t line = 0; line < 4; ++line, levels >>= 1) pins_[line].set((levels & 0x10) != 0);
  }

  void set_rs(bool high) { pins_[4].set(high); }
  void set_enable(uint8_t /*controller*/, bool high) { pins_[5].set(high); }
  void delay_us(uint16_t us) { detail::avr_delay_us(us); }

 private:
  AvrPin pins_[6];
};

}  // namespace lcdglyph
