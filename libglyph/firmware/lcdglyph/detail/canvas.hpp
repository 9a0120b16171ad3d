// What each cell is meant to show, in ten bits a cell.
#pragma once

#include "inlining.hpp"
#include "speller.hpp"

namespace lcdglyph {
namespace detail {

constexpr Token first_icon = table::glyph(table::most_glyphs);
constexpr uint8_t most_icons = 0x400 - first_icon;

/// A character code as it is kept in memory: such that zeroed memory is blank.
constexpr uint8_t kept(uint8_t code) { return static_cast<uint8_t>(code - ' '); }
constexpr uint8_t code_kept_as(uint8_t byte) { return static_cast<uint8_t>(byte + ' '); }

template <uint8_t Positions>
class Canvas {
 public:
  LCDGLYPH_NOINLINE Token at(uint8_t position) const { return read(position); }

  /// The same without a call.
  LCDGLYPH_INLINE Token read(uint8_t position) const {
    const uint8_t high = high_from(position) & 3;
    return static_cast<Token>(code_kept_as(low_[position]) | high << 8);
  }

  /// Calls `visit(position)` for the cells of a range that hold no ROM code. It must not be empty.
  template <class Visit>
  LCDGLYPH_INLINE void for_each_glyph(uint8_t position, uint8_t end, Visit visit) const {
    do {
      const uint8_t high = high_from(position);
      if ((high & 3) != 0) visit(position);
      if (high == 0) position |= 3;
    } while (++position < end);
  }

  /// How many cells have the same token as this one, at most.
  uint8_t most_like(uint8_t position) const {
    const uint8_t wanted = low_[position];
    uint8_t count = 0;
    for (uint8_t each = 0; each < Positions; ++each) {
      if (low_[each] == wanted) ++count;
    }
    return count;
  }

  /// `old` must be what the cell has.
  LCDGLYPH_INLINE void change(uint8_t position, Token old, Token token) {
    low_[position] = kept(static_cast<uint8_t>(token));
    uint8_t high = static_cast<uint8_t>((old ^ token) >> 8);
    if ((position & 2) != 0) high = swap_nibbles(high);
    if ((position & 1) != 0) high <<= 2;
    high_[position / 4] ^= high;
  }

  void set(uint8_t position, Token token) { change(position, at(position), token); }

 private:
  /// A cell's two high bits, and above them at least those of the next cells that share their byte.
  LCDGLYPH_INLINE uint8_t high_from(uint8_t position) const {
    uint8_t high = high_[position / 4];
    if ((position & 2) != 0) high = swap_nibbles(high);
    if ((position & 1) != 0) high >>= 2;
    return high;
  }

  uint8_t high_[Positions / 4];
  uint8_t low_[Positions];
};

/// Lends tokens to glyphs that are not in the charset.
template <uint8_t Size>
class Palette {
  static_assert(Size <= most_icons, "a screen has tokens for 32 different icons");

 public:
  const Glyph* glyph_of(const Charset& charset, Token token) const {
    return token >= first_icon ? glyphs_[token - first_icon] : glyph_at(charset, token);
  }

  /// Zero if it has none.
  Token token_of(const Glyph* glyph) const {
    for (uint8_t i = 0; i < Size; ++i) {
      if (glyphs_[i] == glyph) return first_icon + i;
    }
    return 0;
  }

  /// Gives a glyph a token for which `is_used` is false. Zero if all are in use.
  template <class IsUsed>
  Token lend(const Glyph* glyph, IsUsed is_used) {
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
    return glyph_at(charset, token);
  }
};

}  // namespace detail
}  // namespace lcdglyph
