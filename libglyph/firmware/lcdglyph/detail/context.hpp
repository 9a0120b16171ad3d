// What a cell shows depends on the cells beside it: Б may pass for 6 in a word, but not in 512Б.
//
// Every tier keeps text as the tokens that were typed, and asks `choose` whenever it counts a cell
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

/// Whether `choose` would look at a glyph's neighbours. If not, it gives the token and no risk.
LCDGLYPH_INLINE bool needs_context(const Glyph* glyph, bool in_capitals) {
  return in_capitals || (from_flash(glyph->traits) & table::risk::any) != 0;
}

/// What `*cell` shows. `in_capitals` is only for a charset that has them.
LCDGLYPH_INLINE Choice choose(const Charset& charset, const Token* cell, bool in_capitals) {
  const Glyph* glyph = glyph_of(charset, *cell);
  if (glyph == nullptr || !needs_context(glyph, in_capitals)) return {*cell, 0};
  return from_flash(charset.rules)(charset, cell, in_capitals);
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
  if (slots.find(glyph) == no_slot) glyph = without_slot(charset, glyph, choice.risks);
  return slots.show(glyph, from_flash(charset.cell));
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
