// UTF-8, a byte at a time.
#pragma once

#include <stdint.h>

#include "../text.hpp"
#include "inlining.hpp"

namespace lcdglyph {
namespace detail {

/// In two parts, because 32-bit arithmetic is dear on an 8-bit processor.
struct CodePoint {
  uint16_t low;
  uint8_t plane;
};

/// What a broken sequence reads as. No charset has it.
constexpr uint16_t not_a_character = 0xFFFF;

constexpr bool is_lead(uint8_t byte) { return byte >= 0xC2 && byte <= 0xF4; }
constexpr bool is_continuation(uint8_t byte) { return (byte & 0xC0) == 0x80; }

/// Surrogates and values past U+10FFFF are decoded like any other, and then not found.
class Utf8Decoder {
 public:
  /// Whether a sequence has begun and not ended.
  bool pending() const { return missing_ != 0; }

  /// Whether the pending sequence cannot go on with this byte. If so, it counts as one broken
  /// character: call `reset`, and then feed the byte.
  LCDGLYPH_INLINE bool is_cut_by(uint8_t byte) const {
    if (!pending()) return false;
    if (!is_continuation(byte)) return true;
    // After E0 or F0, too few bits would make an overlong form.
    return value_ == 0 && (byte < 0x90 || (missing_ == 2 && byte < 0xA0));
  }

  void reset() { missing_ = 0; }

  /// True if the byte ends a character, which is then in `character`.
  LCDGLYPH_INLINE bool feed(uint8_t byte, CodePoint& character) {
    if (pending()) return go_on(byte, character);
    character = {byte < 0x80 ? uint16_t{byte} : not_a_character, 0};
    if (is_lead(byte)) start(byte);
    return !pending();
  }

  // The parts of `feed`, for a caller that has looked at the byte already.

  LCDGLYPH_INLINE void start(uint8_t lead) {
    uint8_t missing = 0;
    uint8_t bits = lead & 0x7F;
    // A one for each byte that follows, and then a zero.
    for (uint8_t bit = 0x40; bits >= bit; bit /= 2, ++missing) bits ^= bit;
    missing_ = missing;
    value_ = bits;
  }

  LCDGLYPH_INLINE bool go_on(uint8_t continuation, CodePoint& character) {
    character.plane = static_cast<uint8_t>(value_ >> 10);
    character.low = value_ = static_cast<uint16_t>(value_ << 6 | (continuation & 0x3F));
    return --missing_ == 0;
  }

 private:
  uint16_t value_ = 0;
  uint8_t missing_ = 0;
};

/// Decodes the character at `offset`, which must lie within the text, and moves past it.
inline CodePoint next_code_point(const Text& text, size_t& offset) {
  Utf8Decoder decoder;
  CodePoint character;
  while (!decoder.feed(text[offset++], character)) {
    if (offset == text.size() || decoder.is_cut_by(text[offset])) return {not_a_character, 0};
  }
  return character;
}

}  // namespace detail
}  // namespace lcdglyph
