// The rules that a charset may name, for capitals and for symbols. They know nothing of any script
// but the traits that the charset gives its glyphs.
#pragma once

#include "detail/context.hpp"
#include "detail/optional_byte.hpp"

namespace lcdglyph {
namespace detail {

LCDGLYPH_INLINE bool follows_number(const Charset& charset, const Token* cell) {
  return (traits_of(charset, cell[-1] == ' ' ? cell[-2] : cell[-1]) & trait::digit) != 0;
}

/// Whether a cell is in a word whose case carries meaning.
LCDGLYPH_INLINE bool is_in_unit(const Charset& charset, const Token* cell) {
  const Token* word = cell;
  while ((traits_of(charset, word[-1]) & trait::letter) != 0) {
    if (--word == cell - cells_before) return false;
  }
  constexpr uint8_t letter_case = trait::letter | trait::capital;
  constexpr uint8_t small = trait::letter, large = letter_case;
  const uint8_t first = traits_of(charset, word[0]);
  const uint8_t second = traits_of(charset, word[1]);
  const uint8_t third = traits_of(charset, word[2]) & letter_case;
  if ((second & letter_case) == large) return (first & letter_case) == small;  // мВт
  if ((second & letter_case) != small) return false;
  if (third == large) return true;                                               // мкА, КиБ
  if (word[1] < table::first_glyph) return (first & risk::after_number) != 0;    // μs
  return (first & trait::capital) != 0 && (second & risk::after_number) != 0 &&  // 5 Мб
         third < trait::letter && follows_number(charset, word);
}

LCDGLYPH_INLINE Token capital_of(const Charset& charset, const Token* cell) {
  const table::Capitals& capitals = *from_flash(charset.capitals);
  FlashReader fields;
  const uint16_t index = static_cast<uint16_t>(*cell - fields.first(capitals.first));
  if (index >= fields.next(capitals.count)) return *cell;
  const Token capital = from_flash(fields.next(capitals.tokens)[index]);
  return is_in_unit(charset, cell) ? *cell : capital;
}

}  // namespace detail

namespace table {

/// With `HasSymbols`, some letters are drawn better than the ROM has them. They take a free slot
/// in a word, and are the ROM's symbol where they stand alone.
template <bool HasCapitals, bool HasSymbols>
Choice rules(const Charset& charset, const Token* cell, bool in_capitals) {
  using detail::traits_of;
  detail::Needs<detail::Feature::rules>::declare();
  const Token token = HasCapitals && in_capitals ? detail::capital_of(charset, cell) : *cell;
  const uint8_t traits = traits_of(charset, token);
  if (HasSymbols && (traits & risk::alone) != 0) {
    const Glyph& glyph = *detail::glyph_of(charset, token);
    if (detail::from_flash(glyph.harm) == 0) {
      const uint8_t around = traits_of(charset, cell[-1]) | traits_of(charset, cell[1]);
      const bool in_word = (around & (trait::letter | trait::capital)) != 0 &&
                           !(HasCapitals && detail::is_in_unit(charset, cell));
      return {in_word ? token : Token{detail::from_flash(glyph.code)}, 0};
    }
  }
  return {token, detail::risks_in_row(charset, cell, traits)};
}

/// Plans from an empty CGRAM, so that the answer depends on the screen alone.
inline bool is_clean(detail::Planner& as_typed, uint8_t usable_slots) {
  detail::Slots slots = {};
  as_typed.award(slots, usable_slots);
  return as_typed.is_clean();
}

}  // namespace table
}  // namespace lcdglyph
