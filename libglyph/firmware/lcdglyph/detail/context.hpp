// What a cell shows depends on the cells beside it: Б may pass for 6 in a word, but not in 512Б.
//
// A screen keeps text as the tokens that were typed, and asks `choose` whenever it counts a cell
// or gives it a code. So it makes no difference in what order, or by how many calls, a row was
// printed.
#pragma once

#include "planner.hpp"

namespace lcdglyph {
namespace detail {

using table::Choice;

/// The rules read at most this far from a cell, and never past two blanks. Whatever lies beyond
/// the row, or is no token of the charset, must be given as a blank.
constexpr uint8_t cells_before = 4;
constexpr uint8_t cells_after = 2;

namespace trait = table::trait;
namespace risk = table::risk;

/// Beyond ASCII nothing is known of a ROM code, so it is given the traits that risk the most.
LCDGLYPH_INLINE uint8_t traits_of_code(uint8_t code) {
  if (code >= 0x80) return trait::capital;
  if (code >= '0' && code <= '9') return trait::digit;
  if (code >= 'a' && code <= 'z') return trait::letter | trait::wordy;
  return code >= 'A' && code <= 'Z' ? trait::letter | trait::wordy | trait::capital : 0;
}

LCDGLYPH_NOINLINE inline uint8_t traits_of(const Charset& charset, Token token) {
  if (!is_code(token)) return from_flash(glyph_at(charset, token)->traits);
  return traits_of_code(static_cast<uint8_t>(token));
}

/// All that the rules know of a cell: its traits, with these in place of two of the risks.
using Neighbour = uint8_t;

namespace neighbour {
constexpr Neighbour blank = 0x20;
constexpr Neighbour rom_code = 0x40;  ///< Any but the blank.
constexpr Neighbour traits = 0xFF ^ blank ^ rom_code;
}  // namespace neighbour

/// `glyphs` are the charset's.
LCDGLYPH_INLINE Neighbour neighbour_of(const Glyph* glyphs, Token token) {
  if (!is_code(token)) {
    return from_flash(glyphs[token - table::first_glyph].traits) & neighbour::traits;
  }
  const uint8_t code = static_cast<uint8_t>(token);
  return code == ' ' ? neighbour::blank : traits_of_code(code) | neighbour::rom_code;
}

/// Those of a glyph's risks that it runs in its cell. `beside(n)` gives the traits of the cell that
/// lies n to the right.
template <class Beside>
LCDGLYPH_INLINE uint8_t risks_at(uint8_t traits, Beside beside) {
  static_assert(risk::beside_digit == trait::digit << 4 && risk::alone == trait::wordy << 4 &&
                    risk::before_capital == trait::capital << 4,
                "a risk lies four bits above the neighbour's trait that decides it");
  uint8_t around = beside(1) & (trait::digit | trait::wordy | trait::capital);
  if ((traits & (risk::any ^ risk::before_capital)) != 0) {
    uint8_t before = beside(-1);
    around = static_cast<uint8_t>(around | (before & (trait::digit | trait::wordy)));
    if (before == 0) before = beside(-2);
    if ((before & trait::digit) != 0) around |= risk::after_number >> 4;
  }
  return traits & static_cast<uint8_t>((around ^ trait::wordy) << 4);
}

LCDGLYPH_NOINLINE inline uint8_t risks_in_row(const Charset& charset, const Token* cell) {
  return risks_at(traits_of(charset, *cell),
                  [&](int8_t distance) { return traits_of(charset, cell[distance]); });
}

/// The same for the glyph that the rules chose. One that is exact without a slot runs none.
LCDGLYPH_INLINE uint8_t risks_among(const Glyph* glyph, const Neighbour* cell) {
  if (from_flash(glyph->harm) == 0) return 0;
  return risks_at(from_flash(glyph->traits), [cell](int8_t distance) {
    return static_cast<uint8_t>(cell[distance] & neighbour::traits);
  });
}

/// `choose`, for a glyph of a charset that has rules.
LCDGLYPH_INLINE Choice choose_by_rules(const Charset& charset, const Token* cell,
                                       bool in_capitals) {
  const Glyph* const glyphs = from_flash(charset.glyphs);
  Neighbour row[cells_before + 1 + cells_after] = {};
  for (int8_t i = cells_after; i >= -cells_before; --i) {
    row[cells_before + i] = neighbour_of(glyphs, cell[i]);
    if (i < 0 && cell[i + 1] == ' ') break;  // No rule reads further, and the row may end.
  }
  const Token token = from_flash(charset.rules)(charset, *cell, row + cells_before, in_capitals);
  if (is_code(token)) return {token, 0};
  return {token, risks_among(glyph_at(charset, token), row + cells_before)};
}

/// Whether a glyph's neighbours matter. If not, it is shown as it was typed and runs no risk.
LCDGLYPH_INLINE bool needs_context(const Glyph* glyph, bool in_capitals) {
  return in_capitals || (from_flash(glyph->traits) & risk::any) != 0;
}

/// What `*cell` shows. `in_capitals` is only for a charset that has them. A caller that
/// knows that no charset of the program has rules can say so, and save their code.
LCDGLYPH_INLINE Choice choose(const Charset& charset, const Token* cell, bool in_capitals,
                              bool may_have_rules = true) {
  if (is_code(*cell) || !needs_context(glyph_at(charset, *cell), in_capitals)) return {*cell, 0};
  if (may_have_rules && from_flash(charset.rules) != nullptr) {
    return choose_by_rules(charset, cell, in_capitals);
  }
  return {*cell, risks_in_row(charset, cell)};
}

/// The glyph whose fallback serves a cell that has no slot of its own: the same, or the
/// replacement character if that would mislead.
LCDGLYPH_INLINE const Glyph* without_slot(const Charset& charset, const Glyph* glyph,
                                          uint8_t risks) {
  return (risks & table::risk::grave) != 0 ? from_flash(charset.glyphs) : glyph;
}

inline Showing show(const Charset& charset, const Slots& slots, Choice choice) {
  const Glyph* glyph = glyph_of(charset, choice.token);
  if (glyph == nullptr) return {static_cast<uint8_t>(choice.token), 0};
  return slots.show(glyph, without_slot(charset, glyph, choice.risks), from_flash(charset.cell));
}

/// Whether a screen is to be in capitals. `count(planner)` must count its cells as typed, and is
/// called only for `Case::automatic`.
template <class Count>
LCDGLYPH_INLINE bool needs_capitals(const Charset& charset, uint8_t usable, Count count) {
  const table::Capitals* capitals = from_flash(charset.capitals);
  if (capitals == nullptr) return false;
  const auto is_clean = from_flash(capitals->is_clean);
  if (is_clean == nullptr) return true;
  Planner planner;
  count(planner);
  return !is_clean(planner, usable);
}

/// The last few tokens of a row, for a caller that does not keep them all.
class Window {
 public:
  /// Starts a row, as if it had been full of `token`.
  void fill(Token token) {
    for (Token& each : tokens_) each = token;
  }

  void push(Token token) {
    for (uint8_t i = 0; i < cells_before + cells_after; ++i) tokens_[i] = tokens_[i + 1];
    tokens_[cells_before + cells_after] = token;
  }

  /// The cell that was pushed `cells_after` before the last, ready for `choose`.
  const Token* cell() const { return tokens_ + cells_before; }

 private:
  Token tokens_[cells_before + 1 + cells_after];
};

}  // namespace detail
}  // namespace lcdglyph
