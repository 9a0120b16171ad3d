// The parallel bus on Arduino pins, which are named in the order that LiquidCrystal takes them.
#pragma once

#include <lcdglyph/bus/parallel.hpp>
#include "options.hpp"
#include "pin.hpp"

namespace lcdglyph {
namespace detail {

/// Takes rs, rw, each e, and 4 or 8 data pins, lowest first; rw may be left out unless it `Reads`.
/// Given eight data pins where it uses four, it leaves the lower four alone.
template <uint8_t DataLines, uint8_t Enables, bool Reads>
class ParallelPins {
 public:
  template <class... Numbers>
  LCDGLYPH_INLINE explicit ParallelPins(uint8_t rs, Numbers... others) {
    constexpr uint8_t count = sizeof...(others);
    constexpr uint8_t has_rw = (count - Enables) % 4;
    static_assert(count >= Enables + DataLines && count <= Enables + 9 && has_rw <= 1,
                  "the pins are rs, rw (optional), e (two for 40x4), and then 4 or 8 data pins");
    static_assert(has_rw || !Reads, "reading the busy flag needs the rw pin");

    const uint8_t numbers[] = {static_cast<uint8_t>(others)...};
    take(rs_index, rs);
    take(enable_index, numbers[has_rw]);
    if (Enables == 2) take(enable_index + 1, numbers[has_rw + 1]);
    take_data<DataLines>(numbers + count - DataLines);
    if (Reads) take(rw_index, numbers[0]);
    // LiquidCrystal too sets its pins in its constructor. Doing so saves keeping this one.
    if (has_rw && !Reads) make_output(arduino_pin(numbers[0]));
  }

  void begin() {
    for (const ArduinoPin& pin : pins_) make_output(pin);
  }

  void set_rs(bool high) { pins_[rs_index].set(high); }

  LCDGLYPH_INLINE void set_enable(uint8_t controller, bool high) {
    pins_[enable_index + (Enables == 2 ? controller : 0)].set(high);
  }

  void set_data(uint8_t levels) {
    for (uint8_t line = DataLines; line-- != 0; levels <<= 1) pins_[line].set(levels >= 0x80);
  }

  /// The data pins let go before R/W rises, and drive again after it falls.
  void set_reading(bool reading) {
    static_assert(Reads, "reading needs option::busy_flag");
    if (!reading) pins_[rw_index].set(false);
    set_data(0xFF);
    for (uint8_t line = 0; line < DataLines; ++line) pins_[line].set_output(!reading);
    if (reading) pins_[rw_index].set(true);
  }

  uint8_t data() const {
    uint8_t levels = 0;
    for (uint8_t line = 0; line < DataLines; ++line) {
      levels = levels >> 1 | (pins_[line].is_high() ? 0x80 : 0);
    }
    return levels;
  }

  void delay_us(uint16_t us) { arduino_delay_us(us); }

 private:
  static constexpr uint8_t rs_index = DataLines;
  static constexpr uint8_t enable_index = rs_index + 1;
  static constexpr uint8_t rw_index = enable_index + Enables;

  LCDGLYPH_INLINE void take(uint8_t index, uint8_t number) { pins_[index] = arduino_pin(number); }

  template <uint8_t Count>
  LCDGLYPH_INLINE void take_data(const uint8_t* numbers) {
    take(Count - 1, numbers[Count - 1]);
    if (Count > 1) take_data<(Count > 1 ? Count - 1 : 1)>(numbers);
  }

  ArduinoPin pins_[rw_index + Reads];
};

#ifdef LCDGLYPH_CLASSIC_AVR

/// Times the controller's work by Timer 0, which Arduino keeps running at 64 cycles a tick. So
/// whatever the processor does between two bytes comes off the wait.
template <uint8_t DataLines, uint8_t Enables, bool Reads>
class Pacer<ParallelPins<DataLines, Enables, Reads>> {
  using Port = ParallelPins<DataLines, Enables, Reads>;

 public:
  template <uint16_t Nanoseconds>
  LCDGLYPH_INLINE static void pause(Port& /*port*/) {
    constexpr uint8_t cycles = (uint32_t{Nanoseconds} * cycles_per_us + 999) / 1000;
    __builtin_avr_delay_cycles(cycles > pin_change_cycles ? cycles - pin_change_cycles : 0);
  }

  LCDGLYPH_INLINE void begin_work(Port& /*port*/, uint8_t /*us*/) { began_ = TCNT0; }

  LCDGLYPH_INLINE void end_work(uint8_t us) {
    const uint16_t cycles = us * cycles_per_us;
    // The first tick may have come at once, so it does not count.
    const uint8_t ticks = timer_is_usual() ? (cycles - last_cycles + 63) / 64 + 1 : 0xFF;
    const uint8_t began = began_;
    // A turn takes over four cycles, so this also ends in time if the timer has been stopped.
    for (uint16_t turns = cycles / 4 + 1; turns != 0; --turns) {
      if (static_cast<uint8_t>(TCNT0 - began) >= ticks) break;
    }
    __builtin_avr_delay_cycles(last_cycles - pin_change_cycles);
  }

 private:
  static constexpr uint8_t cycles_per_us = (F_CPU + 999999) / 1000000;
  static constexpr uint8_t pin_change_cycles = 8;  // The least, with its interrupt guard.
  static constexpr uint8_t last_cycles = 32;       // Counted, and not left to the timer.

  /// Sketches change the timer to get another PWM frequency.
  static bool timer_is_usual() {
    return TCCR0B == (_BV(CS01) | _BV(CS00)) && (TCCR0A & _BV(WGM00)) != 0 &&
           (TCCR0A & _BV(WGM01)) != 0;
  }

  uint8_t began_ = 0;
};

#endif

template <class Shape, unsigned Flags, uint8_t DataLines = (Flags & option::eight_bits) ? 8 : 4,
          bool Reads = (Flags & option::busy_flag) != 0>
struct ParallelParts {
  using Pins = ParallelPins<DataLines, Shape::most_controllers, Reads>;
  using Bus = ParallelBus<Pins, DataLines, Reads ? Pace::busy_flag : Pace::timed>;
};

}  // namespace detail
}  // namespace lcdglyph
