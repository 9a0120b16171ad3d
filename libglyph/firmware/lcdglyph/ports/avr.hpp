// A port for the ATmega and the ATtiny, with no Arduino in it. F_CPU must be defined.
#pragma once

#include <avr/interrupt.h>
#include <avr/io.h>
#include <stdint.h>
#include <util/delay_basic.h>

#include "../detail/inlining.hpp"

namespace lcdglyph {

/// `AvrPin(PORTB, 4)`. Changing it leaves the port's other pins alone, even to an interrupt.
class AvrPin {
 public:
  AvrPin() = default;
  AvrPin(volatile uint8_t& port, uint8_t bit) : AvrPin(&port, static_cast<uint8_t>(1 << bit)) {}
  AvrPin(volatile uint8_t* port, uint8_t mask)
      : port_(static_cast<Address>(reinterpret_cast<uintptr_t>(port))), mask_(mask) {}

  LCDGLYPH_INLINE void set(bool high) const { change(port(), high); }
  bool is_high() const { return (port()[-2] & mask_) != 0; }  // PINx.

  /// An input is pulled up if it was set high.
  void set_output(bool output) const { change(port() - 1, output); }  // DDRx.

 private:
#ifdef PORTH
  using Address = uint16_t;
#else
  using Address = uint8_t;  // Only the largest chips have ports beyond FF.
#endif

  volatile uint8_t* port() const { return reinterpret_cast<volatile uint8_t*>(port_); }

  LCDGLYPH_INLINE void change(volatile uint8_t* bits, bool high) const {
    const uint8_t mask = mask_;
    const uint8_t interrupts = SREG;
    cli();
    *bits = high ? *bits | mask : *bits & ~mask;
    SREG = interrupts;
  }

  Address port_;
  uint8_t mask_;
};

namespace detail {

inline void avr_delay_us(uint16_t us) {
  constexpr uint8_t loops_per_us = (F_CPU + 3999999) / 4000000;  // A loop is four cycles.
  for (uint8_t i = 0; i < loops_per_us && us != 0; ++i) _delay_loop_2(us);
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
