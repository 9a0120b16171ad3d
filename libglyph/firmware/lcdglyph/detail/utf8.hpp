// UTF-8, a byte at a time.
#pragma once

#include <stdint.h>

#include "../text.hpp"

namespace lcdglyph {
namespace detail {

/// In two parts, because 32-bit arithmetic is dear on an 8-bit processor.
struct CodePoint {
  uint16_t low;
  uint8_t plane;
};

/// What a broken sequence reads as. No charset has it.
constexpr uint16_t not_a_character = 0xFFFF;

/// Surrogates and values past U+10FFFF are decoded like any other, and then not found.
class Utf8Decoder {
 public:
  /// Whether a sequence has begun and not ended.
  bool pending() const { return missing_ != 0; }

  /// Whether the pending sequence cannot go on with this byte. If so, it counts as one broken
  /// character: call `reset`, and then feed the byte.
  bool is_cut_by(uint8_t byte) const {
    if (!pending()) return false;
    const uint8_t least = value_ != 0 ? 0x80 : missing_ == 2 ? 0xA0 : 0x90;  // No overlong forms.
    return byte < least || byte > 0xBF;
  }

  void reset() { missing_ = 0; }

  /// True if the byte ends a character, which is then in `character`.
  bool feed(uint8_t byte, CodePoint& character) {
    character = {byte, 0};
    if (pending()) {
      character.plane = static_cast<uint8_t>(value_ >> 10);
      character.low = value_ = static_cast<uint16_t>(value_ << 6 | (byte & 0x3F));
      --missing_;
    } else if (byte >= 0xC2 && byte <= 0xF4) {
      missing_ = byte < 0xE0 ? 1 : byte < 0xF0 ? 2 : 3;
      value_ = byte & (byte < 0xE0 ? 0x1F : 0x0F);
    } else if (byte >= 0x80) {
      character.low = not_a_character;
    }
    return !pending();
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
