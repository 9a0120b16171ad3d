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
  ParallelPins() {}  // Not zeroed: `assign` follows.

  template <class... Numbers>
  LCDGLYPH_INLINE void assign(uint8_t rs, Numbers... others) {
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
    // With no rw, a data pin stands in to no effect, and the flag is never seen to drop.
    if (Reads) take(rw_index, numbers[numbers[0] != no_pin ? 0 : count - 1]);
    // LiquidCrystal too sets its pins in its constructor. Doing so saves keeping this one.
    if (has_rw && !Reads) hold_low(numbers[0]);
  }

  void begin() {
    for (ArduinoPin pin : pins_) make_output(pin);  // A copy stays in registers.
  }

  void set_rs(bool high) { pins_[rs_index].set(high); }

  const ArduinoPin& enable(uint8_t controller) const {
    return pins_[enable_index + (Enables == 2 ? controller : 0)];
  }
  void set_enable(uint8_t controller, bool high) { enable(controller).set(high); }
  const ArduinoPin* data_pins() const { return pins_; }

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
  LCDGLYPH_INLINE static void present(Port& port, uint8_t byte, Register target) {
    const AvrPin* pin = port.data_pins() + DataLines;  // RS, which follows them.
    pin->toggle_to(target == Register::data);
    for (uint8_t left = DataLines; left != 0; --left, byte <<= 1) (--pin)->toggle_to(byte >= 0x80);
  }

  /// This is the only time in which the controller is not working, so it toggles just the pins
  /// that differ. The loop is also longer than the time that E must stay low.
  LCDGLYPH_INLINE static void clock_in(Port& port, uint8_t byte, uint8_t controller,
                                       bool both_halves) {
    const AvrPin enable = port.enable(controller);
    pulse(enable);
    if (!both_halves) return;
    uint8_t differing = (byte ^ byte >> 4) & 0x0F;
    const AvrPin* pin = port.data_pins();
    do {
      if ((differing & 1) != 0) pin->toggle();
      ++pin;
    } while ((differing >>= 1) != 0);
    pulse(enable);
  }

  LCDGLYPH_INLINE static void begin_work(Port& /*port*/, uint8_t /*us*/) { began_ = TCNT0; }

  LCDGLYPH_INLINE static void end_work(Port& port, uint8_t us) {
    if (!timer_is_usual()) return port.delay_us(us);
    // Rounded up. The first tick may have come at once, so it does not count.
    constexpr uint8_t extra = 2 * cycles_per_tick - 1 - last_cycles;
    constexpr uint8_t common = cycles_per_us & -cycles_per_us;  // A factor that cancels.
    const uint8_t ticks =
        (us * unsigned{cycles_per_us / common} + extra / common) / (cycles_per_tick / common);
    const uint8_t began = began_;
    // This ends, and late enough, even if the timer has been powered down.
    for (uint16_t turns = 1024; turns != 0; --turns) {
      if (static_cast<uint8_t>(TCNT0 - began) >= ticks) break;
    }
    __builtin_avr_delay_cycles(last_cycles - unavoidable_cycles);
  }

 private:
  static constexpr uint8_t cycles_per_us = (F_CPU + 999999) / 1000000;
  static constexpr uint8_t cycles_per_tick = 64;
  /// So much of the wait is counted in cycles, which saves a whole tick at 62 us and 16 MHz.
  static constexpr uint8_t last_cycles = 32;
  /// Those from E falling to the timer's first reading, and from its last to E rising.
  static constexpr uint8_t unavoidable_cycles = 6;

  /// The slowest controller wants E high for 450 ns. A toggle itself takes two cycles.
  LCDGLYPH_INLINE static void pulse(const AvrPin& enable) {
    constexpr uint8_t high_cycles = (450 * cycles_per_us + 999) / 1000;
    enable.toggle();
    __builtin_avr_delay_cycles(high_cycles > 2 ? high_cycles - 2 : 0);
    enable.toggle();
  }

  /// Sketches change the timer to get another PWM frequency.
  static bool timer_is_usual() {
    constexpr uint8_t fast_pwm = _BV(WGM01) | _BV(WGM00);
    return TCCR0B == (_BV(CS01) | _BV(CS00)) && (TCCR0A & fast_pwm) == fast_pwm;
  }

  static uint8_t began_;  ///< One for all, so that a copy of a display waits for the original.
};

template <uint8_t DataLines, uint8_t Enables, bool Reads>
uint8_t Pacer<ParallelPins<DataLines, Enables, Reads>>::began_ = 0;

#endif

template <class Shape, unsigned Flags, uint8_t DataLines = (Flags & option::eight_bits) ? 8 : 4,
          bool Reads = (Flags & option::busy_flag) != 0>
struct ParallelParts {
  using Pins = ParallelPins<DataLines, Shape::most_controllers, Reads>;
  using Bus = ParallelBus<Pins, DataLines, Reads ? Pace::busy_flag : Pace::timed>;
};

}  // namespace detail
}  // namespace lcdglyph
