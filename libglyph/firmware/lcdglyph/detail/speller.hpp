// From code points to tokens, by looking them up in a charset.
#pragma once

#include <stdint.h>

#include "../charset.hpp"
#include "inlining.hpp"
#include "utf8.hpp"

namespace lcdglyph {
namespace detail {

using table::Glyph;
using table::Token;

/// Spelt so that an AVR looks at nothing else.
LCDGLYPH_INLINE uint8_t high_byte(uint16_t word) {
  uint8_t high = static_cast<uint8_t>(word >> 8);
#ifdef __AVR__
  asm("" : "+r"(high));
#endif
  return high;
}

/// The cells of one character: none, one or several.
class Spelling {
 public:
  Spelling() = default;
  explicit Spelling(uint16_t value) : value_(value) {}

  LCDGLYPH_INLINE bool is_sequence() const {
    return high_byte(value_) >= table::first_sequence >> 8;
  }

  /// The token of a spelling that is no sequence.
  Token only_token() const { return value_; }

  /// The tokens of one that is, in flash and up to a zero.
  const Token* sequence(const Charset& charset) const {
    return from_flash(charset.sequences) + (value_ - table::first_sequence);
  }

  /// The token of one cell, or 0 just past the last.
  Token token(const Charset& charset, uint8_t index) const {
    return token_of(charset, value_, index);
  }

  uint8_t width(const Charset& charset) const {
    uint8_t cells = 0;
    while (token(charset, cells) != 0) ++cells;
    return cells;
  }

 private:
  /// Static, so that a Spelling can stay in registers.
  LCDGLYPH_NOINLINE static Token token_of(const Charset& charset, uint16_t value, uint8_t index) {
    if (value < table::first_sequence) return index == 0 ? value : 0;
    return from_flash(from_flash(charset.sequences)[value - table::first_sequence + index]);
  }

  uint16_t value_ = 0;
};

/// Whether a token is a ROM code.
LCDGLYPH_INLINE bool is_code(Token token) { return high_byte(token) == 0; }

/// One instruction on an AVR, which otherwise shifts by one place at a time.
constexpr uint8_t swap_nibbles(uint8_t bits) { return static_cast<uint8_t>(bits << 4 | bits >> 4); }

/// For a token that is no ROM code.
LCDGLYPH_NOINLINE inline const Glyph* glyph_at(const Charset& charset, Token token) {
  return from_flash(charset.glyphs) + (token - table::first_glyph);
}

/// The glyph that a token names, or null for a ROM code.
LCDGLYPH_INLINE const Glyph* glyph_of(const Charset& charset, Token token) {
  return is_code(token) ? nullptr : glyph_at(charset, token);
}

/// Whether a byte is an ASCII character that the ROM has at the same code.
LCDGLYPH_INLINE bool is_plain(const Charset& charset, uint8_t byte) {
  if (byte >= 0x80) return false;
  uint8_t bits = from_flash(charset.plain[byte & 0x0F]);
  if ((byte & 0x40) != 0) bits = swap_nibbles(bits);
  if ((byte & 0x20) != 0) bits = static_cast<uint8_t>(bits >> 2);
  if ((byte & 0x10) != 0) bits = static_cast<uint8_t>(bits >> 1);
  return (bits & 1) != 0;
}

/// `look_up` for a character that is not plain.
inline Spelling search_runs(const Charset& charset, uint16_t low, uint8_t plane) {
  FlashReader fields;
  const table::Run* runs = fields.first(charset.runs);
  for (uint16_t count = fields.next(charset.run_count); count != 0; count /= 2) {
    const table::Run& run = runs[count / 2];
    const uint16_t first = fields.first(run.low);
    const uint8_t plane_and_kind = fields.next(run.plane);
    const uint8_t run_plane = plane_and_kind % table::Run::listed;
    if (run_plane > plane) continue;
    if (run_plane == plane) {
      if (first > low) continue;
      const uint16_t step = static_cast<uint16_t>(low - first);
      if (step < fields.next(run.count)) {
        uint16_t value = fields.next(run.value);
        if (!Spelling(value).is_sequence()) value += step;
        if (plane_and_kind >= table::Run::listed) {
          const uint8_t entry = from_flash(from_flash(charset.lists)[value]);
          value = entry;
          if (entry < table::first_listed_code) value |= table::first_glyph;
        }
        return Spelling(value);
      }
    }
    runs = &run + 1;
    --count;
  }
  return Spelling(table::glyph(0));
}

inline bool is_plain(const Charset& charset, CodePoint character) {
  return character.plane == 0 && character.low < 0x80 &&
         is_plain(charset, static_cast<uint8_t>(character.low));
}

inline Spelling look_up(const Charset& charset, CodePoint character) {
  if (is_plain(charset, character)) return Spelling(character.low);
  return search_runs(charset, character.low, character.plane);
}

/// Spells a stream of code points, joining marks to the letter before them.
class Speller {
 public:
  struct Step {
    Spelling spelling;
    uint8_t width;
    uint8_t taken_back;  ///< Cells of the previous character that this one replaces.
  };

  Step spell(const Charset& charset, CodePoint character) {
    if (!is_plain(charset, character)) return spell_other(charset, character);
    pass(character.low, 1);
    return {Spelling(character.low), 1, 0};
  }

  /// Call when the cursor moves: a mark that comes next belongs to nothing.
  void forget() { previous_ = 0; }

  // The parts of `spell`, for a caller that has looked at the character already.

  /// Notes the letter that a mark would join: zero for none, or for one beyond plane 0.
  LCDGLYPH_INLINE void pass(uint16_t letter, uint8_t width) {
    previous_ = letter;
    previous_width_ = width;
  }

  uint8_t previous_width() const { return previous_width_; }

  /// The letter that a mark makes with the one before it, or zero.
  uint16_t compose(const Charset& charset, uint16_t mark) const {
    FlashReader fields;
    const table::Composition* each = fields.first(charset.compositions);
    uint16_t count = fields.next(charset.composition_count);
    for (fields = FlashReader(each); count != 0; --count, ++each) {
      const uint16_t base = fields.next(each->base);
      const uint16_t its_mark = fields.next(each->mark);
      const uint16_t composed = fields.next(each->composed);
      if (base == previous_ && its_mark == mark) return composed;
    }
    return 0;
  }

 private:
  /// For one that is not plain.
  LCDGLYPH_INLINE Step spell_other(const Charset& charset, CodePoint character) {
    uint16_t spelt = character.plane == 0 ? character.low : 0;
    Step step = {search_runs(charset, character.low, character.plane), 0, 0};
    if (const uint16_t composed = step.spelling.is_sequence() ? compose(charset, spelt) : 0) {
      step = {search_runs(charset, composed, 0), 0, previous_width_};
      spelt = composed;
    }
    step.width = step.spelling.width(charset);
    // What has no width does not part a letter from a later mark.
    if (step.width != 0) {
      previous_ = spelt;
      previous_width_ = step.width;
    }
    return step;
  }

  uint16_t previous_ = 0;
  uint8_t previous_width_ = 0;
};

}  // namespace detail
}  // namespace lcdglyph
