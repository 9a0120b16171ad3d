// Constant data. On AVR it must be placed in flash, and read from there, on purpose.
#pragma once

#include <stdint.h>

#ifdef __AVR__
#include <avr/pgmspace.h>
#define LCDGLYPH_FLASH PROGMEM
#else
#define LCDGLYPH_FLASH
#endif

namespace lcdglyph {
namespace detail {

/// Reads one or two bytes that were declared LCDGLYPH_FLASH: a number, an enum or a pointer.
template <class T>
inline T from_flash(const T& value) {
#ifdef __AVR__
  static_assert(sizeof(T) <= 2, "read a larger object field by field");
  return sizeof(T) == 1 ? (T)(uint16_t)pgm_read_byte(&value) : (T)pgm_read_word(&value);
#else
  return value;
#endif
}

}  // namespace detail
}  // namespace lcdglyph
