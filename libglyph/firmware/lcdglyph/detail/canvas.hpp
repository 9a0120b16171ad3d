// What each cell is meant to show, in ten bits a cell.
#pragma once

#include "inlining.hpp"
#include "speller.hpp"

namespace lcdglyph {
namespace detail {

constexpr Token first_icon = table::glyph(table::most_glyphs);
constexpr uint8_t most_icons = 0x400 - first_icon;

/// A character code as it is kept in memory: such that zeroed memory is blank.
constexpr uint8_t kept(uint8_t code) { return code ^ ' '; }

template <uint8_t Positions>
class Canvas {
 public:
  Token at(uint8_t position) const {
    return static_cast<Token>(high_byte(position) << 8 | low_byte(position));
  }

  /// Zero for a ROM code.
  LCDGLYPH_INLINE uint8_t high_byte(uint8_t position) const {
    uint8_t high = high_[position / 4];
    if ((position & 2) != 0) high >>= 4;
    if ((position & 1) != 0) high >>= 2;
    return high & 3;
  }

  /// The whole of a token that is a ROM code.
  LCDGLYPH_INLINE uint8_t low_byte(uint8_t position) const { return kept(low_[position]); }

  enum class Change : uint8_t { none, between_codes, of_glyphs };

  LCDGLYPH_INLINE Change set(uint8_t position, Token token) {
    uint8_t* const lows = low_ + position;
    const uint8_t low = kept(static_cast<uint8_t>(token));
    const bool same_low = *lows == low;
    *lows = low;
    uint8_t& highs = *(high_ + position / 4);
    uint8_t high = static_cast<uint8_t>(token >> 8);
    if ((highs | high) != 0) {
      uint8_t unit = 1;
      if ((position & 2) != 0) unit = 0x10;
      if ((position & 1) != 0) unit <<= 2;
      high *= unit;
      const uint8_t old_high = highs & static_cast<uint8_t>(3 * unit);
      highs ^= old_high ^ high;
      if (old_high != high || (high != 0 && !same_low)) return Change::of_glyphs;
    }
    return same_low ? Change::none : Change::between_codes;
  }

 private:
  uint8_t high_[Positions / 4];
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
