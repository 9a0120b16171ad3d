// Constant data. On AVR it must be placed in flash, and read from there, on purpose.
#pragma once

#include <stdint.h>

#include "inlining.hpp"

#ifdef __AVR__
#include <avr/pgmspace.h>
#define LCDGLYPH_FLASH PROGMEM
#else
#define LCDGLYPH_FLASH
#endif

#ifdef ESP8266
#include <pgmspace.h>
#endif

namespace lcdglyph {
namespace detail {

/// Reads one or two bytes that were declared LCDGLYPH_FLASH: a number, an enum or a pointer.
template <class T>
inline T from_flash(const T& value) {
#ifdef __AVR__
  static_assert(sizeof(T) <= 2, "read a larger object field by field");
  return sizeof(T) == 1 ? (T)(uint16_t)pgm_read_byte(&value) : (T)pgm_read_word(&value);
#elif defined(ESP8266)
  // Tables stay in RAM there, but a sketch's strings and patterns may be PROGMEM, which can only be
  // read by whole words.
  return sizeof(T) == 1 ? (T)(uintptr_t)pgm_read_byte(&value) : value;
#else
  return value;
#endif
}

/// Reads a record's fields in their order, leaving none out. An AVR then need not address each.
class FlashReader {
 public:
  /// `start` is the first field, for a caller that does not name it to `first`.
  explicit FlashReader(const void* start = nullptr) : at_(start) {}

  template <class T>
  LCDGLYPH_INLINE T first(const T& field) {
    at_ = &field;
    return next(field);
  }

  template <class T>
  LCDGLYPH_INLINE T next(const T& field) {
#ifdef __AVR_HAVE_LPMX__
    static_assert(sizeof(T) <= 2, "read a larger object field by field");
    (void)field;
    uint8_t low;
    uint16_t both;
    if (sizeof(T) == 1) {
      asm("lpm %0, Z+" : "=r"(low), "+z"(at_));
      return (T)(uint16_t)low;
    }
    asm("lpm %A0, Z+ \n lpm %B0, Z+" : "=&r"(both), "+z"(at_));
    return (T)both;
#else
    return from_flash(field);
#endif
  }

 private:
  const void* at_;
};

}  // namespace detail
}  // namespace lcdglyph
