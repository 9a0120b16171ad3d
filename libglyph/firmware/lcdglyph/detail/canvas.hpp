// What each cell is meant to show, in ten bits a cell.
#pragma once

#include "inlining.hpp"
#include "speller.hpp"

namespace lcdglyph {
namespace detail {

constexpr Token first_icon = table::glyph(table::most_glyphs);
constexpr uint8_t most_icons = 0x400 - first_icon;

template <uint8_t Positions>
class Canvas {
 public:
  Canvas() {
    for (uint8_t& each : low_) each = ' ';
  }

  Token at(uint8_t position) const {
    uint8_t high = high_[position / 4];
    if ((position & 2) != 0) high >>= 4;
    if ((position & 1) != 0) high >>= 2;
    return static_cast<Token>((high & 3) << 8 | low_[position]);
  }

  /// Returns the token that was there.
  LCDGLYPH_INLINE Token exchange(uint8_t position, Token token) {
    const Token old = at(position);
    low_[position] = static_cast<uint8_t>(token);
    uint8_t flipped = static_cast<uint8_t>((old ^ token) >> 8);
    if (flipped != 0) high_[position / 4] ^= static_cast<uint8_t>(flipped << (position % 4 * 2));
    return old;
  }

 private:
  uint8_t high_[Positions / 4] = {};
  uint8_t low_[Positions];
};

/// Lends tokens to glyphs that are not in the charset.
template <uint8_t Size>
class Palette {
  static_assert(Size <= most_icons, "a screen has tokens for 32 different icons");

 public:
  const Glyph* glyph_of(const Charset& charset, Token token) const {
    return token >= first_icon ? glyphs_[token - first_icon] : detail::glyph_of(charset, token);
  }

  /// The glyph's token, or else one for which `is_used` is false. Zero if all are in use.
  template <class IsUsed>
  Token lend(const Glyph* glyph, IsUsed is_used) {
    for (uint8_t i = 0; i < Size; ++i) {
      if (glyphs_[i] == glyph) return first_icon + i;
    }
    for (uint8_t i = 0; i < Size; ++i) {
      if (is_used(first_icon + i)) continue;
      glyphs_[i] = glyph;
      return first_icon + i;
    }
    return 0;
  }

 private:
  const Glyph* glyphs_[Size] = {};
};

template <>
class Palette<0> {
 public:
  static const Glyph* glyph_of(const Charset& charset, Token token) {
    return detail::glyph_of(charset, token);
  }
};

}  // namespace detail
}  // namespace lcdglyph
