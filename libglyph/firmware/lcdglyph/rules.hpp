// The rules that a charset may name, for capitals and for symbols. They know nothing of any script
// but the traits that the charset gives its glyphs.
#pragma once

#include "detail/context.hpp"
#include "detail/optional_byte.hpp"

namespace lcdglyph {
namespace detail {

LCDGLYPH_INLINE bool follows_number(const Neighbour* cell) {
  return ((cell[-1] == neighbour::blank ? cell[-2] : cell[-1]) & trait::digit) != 0;
}

/// Whether a cell is in a word whose case carries meaning.
LCDGLYPH_INLINE bool is_in_unit(const Neighbour* word) {
  for (uint8_t letters = 0; (word[-1] & trait::letter) != 0; --word) {
    if (++letters == cells_before) return false;
  }
  LCDGLYPH_BASE_POINTER(word);
  constexpr uint8_t letter_case = trait::letter | trait::capital;
  constexpr uint8_t small = trait::letter, large = letter_case;
  const Neighbour first = word[0], second = word[1];
  if ((second & trait::letter) == 0) return false;
  if ((second & trait::capital) != 0) return (first & letter_case) == small;  // мВт
  const uint8_t third = word[2] & letter_case;
  if (third == large) return true;  // мкА, КиБ
  if ((second & neighbour::rom_code) != 0) return (first & risk::after_number) != 0;  // μs
  return (first & trait::capital) != 0 && (second & risk::after_number) != 0 &&       // 5 Мб
         third < trait::letter && follows_number(word);
}

LCDGLYPH_INLINE Token capital_of(const Charset& charset, Token token) {
  const table::Capitals& capitals = *from_flash(charset.capitals);
  FlashReader fields;
  const uint16_t index = static_cast<uint16_t>(token - fields.first(capitals.first));
  if (index >= fields.next(capitals.count)) return token;
  return from_flash(fields.next(capitals.tokens)[index]);
}

/// Whether a letter is drawn better than the ROM has it.
LCDGLYPH_INLINE bool is_symbol(const Glyph& glyph) {
  return (from_flash(glyph.traits) & risk::alone) != 0 && from_flash(glyph.harm) == 0;
}

}  // namespace detail

namespace table {

/// With `HasSymbols`, some letters take a free slot in a word, and are the ROM's symbol where they
/// stand alone.
template <bool HasCapitals, bool HasSymbols>
Token rules(const Charset& charset, Token typed, const detail::Neighbour* cell, bool in_capitals) {
  detail::Needs<detail::Feature::rules>::declare();
  const bool in_unit = HasCapitals && (HasSymbols || in_capitals) && detail::is_in_unit(cell);
  const Token token =
      HasCapitals && in_capitals && !in_unit ? detail::capital_of(charset, typed) : typed;
  const Glyph* glyph = HasSymbols ? detail::glyph_of(charset, token) : nullptr;
  if (glyph == nullptr || !detail::is_symbol(*glyph)) return token;
  const bool in_word = ((cell[-1] | cell[1]) & (trait::letter | trait::capital)) != 0 && !in_unit;
  return in_word ? token : Token{detail::from_flash(glyph->code)};
}

/// Plans from an empty CGRAM, so that the answer depends on the screen alone.
inline bool is_clean(detail::Planner& as_typed, uint8_t usable_slots) {
  detail::Slots slots = {};
  as_typed.award(slots, usable_slots);
  return as_typed.is_clean();
}

}  // namespace table
}  // namespace lcdglyph
