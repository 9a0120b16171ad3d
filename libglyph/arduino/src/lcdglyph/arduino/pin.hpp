// One Arduino pin, and a delay: as fast as we know how on a classic AVR, and portable elsewhere.
#pragma once

#include <Arduino.h>

#include <lcdglyph/detail/flash.hpp>

#if defined(__AVR__) && defined(TCCR0B) && defined(portOutputRegister) && !defined(__AVR_XMEGA__)
#define LCDGLYPH_CLASSIC_AVR
#include <lcdglyph/ports/avr.hpp>
#endif

namespace lcdglyph {
namespace detail {

#ifdef LCDGLYPH_CLASSIC_AVR

using ArduinoPin = AvrPin;

/// Like `from_flash`, but a value that the compiler can see is not read.
template <class T>
LCDGLYPH_INLINE T known_from_flash(const T& value) {
  return __builtin_constant_p(value) ? value : from_flash(value);
}

inline AvrPin look_up_pin(uint8_t number) {
  return {portOutputRegister(digitalPinToPort(number)),
          static_cast<uint8_t>(digitalPinToBitMask(number))};
}

// The core's macros read tables in flash, in a way that hides their values from the compiler. For
// the next function they read by `known_from_flash`, whatever the core calls its tables.
#pragma push_macro("pgm_read_byte")
#pragma push_macro("pgm_read_word")
#undef pgm_read_byte
#undef pgm_read_word
#define pgm_read_byte(address) known_from_flash(*(const uint8_t*)(address))
#define pgm_read_word(address) known_from_flash(*(const uint16_t*)(address))

/// A constant pin is looked up when the sketch is linked, so that the tables need not be. That
/// works only if every function between the sketch's number and this one is inlined.
LCDGLYPH_INLINE AvrPin arduino_pin(uint8_t number) {
  if (!__builtin_constant_p(number)) return look_up_pin(number);
  return {portOutputRegister(digitalPinToPort(number)),
          static_cast<uint8_t>(digitalPinToBitMask(number))};
}

#pragma pop_macro("pgm_read_byte")
#pragma pop_macro("pgm_read_word")

inline void arduino_delay_us(uint16_t us) { avr_delay_us(us); }

#else

struct ArduinoPin {
  void set(bool high) const { digitalWrite(number, high ? HIGH : LOW); }
  bool is_high() const { return digitalRead(number) == HIGH; }
  void set_output(bool output) const { pinMode(number, output ? OUTPUT : INPUT_PULLUP); }

  uint8_t number;
};

inline ArduinoPin arduino_pin(uint8_t number) { return {number}; }

/// `delayMicroseconds` is not to be trusted with more than 16383, nor with 1.
inline void arduino_delay_us(uint16_t us) {
  constexpr uint16_t longest = 10000;
  for (; us > longest; us -= longest) delayMicroseconds(longest);
  if (us != 0) delayMicroseconds(us + 1);
}

#endif

inline void make_output(const ArduinoPin& pin, bool high = false) {
  pin.set_output(true);
  pin.set(high);
}

/// LiquidCrystal's number for an R/W that is tied to ground.
constexpr uint8_t no_pin = 255;

LCDGLYPH_INLINE void hold_low(uint8_t number) {
  if (number != no_pin) make_output(arduino_pin(number));
}

}  // namespace detail
}  // namespace lcdglyph
