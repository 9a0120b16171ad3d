// What Unicode says of a character that matters in drawing it.
#pragma once

#include <string>

namespace lcdglyph::detail {

/// What decides a character's size.
enum class Role {
  capital,      ///< From the top row to the baseline, and below if it has a tail.
  digit,        ///< From the top row to the baseline, even in a face with old-style figures.
  small,        ///< On the x-height, ascender and descender rows.
  syllable,     ///< Kana and ideographs, which fill their em.
  punctuation,  ///< As large and as high as the face has it, squeezed sideways to fit.
  symbol,       ///< The same, but keeping its proportions.
};

Role role_of(char32_t character);

/// The letter without its marks.
char32_t base_of(char32_t character);

struct Accents {
  std::u32string above;  ///< The combining marks, from the lowest up.
  bool below = false;
  bool beside = false;  ///< As a horn is.
};

Accents accents_of(char32_t character);

/// The characters whose patterns this one must keep clear of: those before it in its alphabet, or
/// the other accented forms of its letter. No character is its own rival, however indirectly.
std::u32string rivals_of(char32_t character);

}  // namespace lcdglyph::detail
