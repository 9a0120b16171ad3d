// From code points to tokens, by looking them up in a charset.
#pragma once

#include <stdint.h>

#include "../charset.hpp"
#include "utf8.hpp"

namespace lcdglyph {
namespace detail {

using table::Glyph;
using table::Token;

/// The cells of one character: none, one or several.
class Spelling {
 public:
  Spelling() = default;
  explicit Spelling(uint16_t value) : value_(value) {}

  bool is_sequence() const { return value_ >= table::first_sequence; }

  /// The token of one cell, or 0 just past the last.
  Token token(const Charset& charset, uint8_t index) const {
    if (!is_sequence()) return index == 0 ? value_ : 0;
    return from_flash(from_flash(charset.sequences)[value_ - table::first_sequence + index]);
  }

  uint8_t width(const Charset& charset) const {
    uint8_t cells = 0;
    while (token(charset, cells) != 0) ++cells;
    return cells;
  }

 private:
  uint16_t value_ = 0;
};

/// The glyph that a token names, or null for a ROM code.
inline const Glyph* glyph_of(const Charset& charset, Token token) {
  if (token < table::first_glyph) return nullptr;
  return from_flash(charset.glyphs) + (token - table::first_glyph);
}

/// Whether a byte is an ASCII character that the ROM has at the same code.
inline bool is_plain(const Charset& charset, uint8_t byte) {
  return (from_flash(charset.plain[byte & 0x0F]) >> (byte >> 4) & 1) != 0;
}

inline Spelling look_up(const Charset& charset, CodePoint character) {
  if (character.plane == 0 && character.low < 0x80 &&
      is_plain(charset, static_cast<uint8_t>(character.low))) {
    return Spelling(character.low);
  }
  const table::Run* runs = from_flash(charset.runs);
  for (uint16_t count = from_flash(charset.run_count); count != 0; count /= 2) {
    const table::Run& run = runs[count / 2];
    const uint8_t plane = from_flash(run.plane);
    const uint16_t low = from_flash(run.low);
    if (plane != character.plane ? plane > character.plane : low > character.low) continue;
    const uint16_t step = static_cast<uint16_t>(character.low - low);
    if (plane == character.plane && step < from_flash(run.count)) {
      const uint16_t value = from_flash(run.value);
      return Spelling(value >= table::first_sequence ? value : static_cast<uint16_t>(value + step));
    }
    runs = &run + 1;
    --count;
  }
  return Spelling(table::glyph(0));
}

/// Spells a stream of code points, joining marks to the letter before them.
class Speller {
 public:
  struct Step {
    Spelling spelling;
    uint8_t taken_back;  ///< Cells of the previous character that this one replaces.
  };

  Step spell(const Charset& charset, CodePoint character) {
    Step step = {look_up(charset, character), 0};
    if (character.plane != 0) character.low = 0;
    if (step.spelling.is_sequence()) {
      if (const uint16_t composed = compose(charset, character.low)) {
        step.taken_back = look_up(charset, {previous_, 0}).width(charset);
        step.spelling = look_up(charset, {composed, 0});
        character.low = composed;
      } else if (step.spelling.token(charset, 0) == 0) {
        return step;  // What has no width does not part a letter from a later mark.
      }
    }
    previous_ = character.low;
    return step;
  }

  /// Stands for `spell` where the caller has found a character to be plain.
  void pass_plain(uint8_t character) { previous_ = character; }

  /// Call when the cursor moves: a mark that comes next belongs to nothing.
  void forget() { previous_ = 0; }

 private:
  uint16_t compose(const Charset& charset, uint16_t mark) const {
    const table::Composition* each = from_flash(charset.compositions);
    for (uint16_t count = from_flash(charset.composition_count); count != 0; --count, ++each) {
      if (from_flash(each->base) == previous_ && from_flash(each->mark) == mark) {
        return from_flash(each->composed);
      }
    }
    return 0;
  }

  uint16_t previous_ = 0;
};

}  // namespace detail
}  // namespace lcdglyph
