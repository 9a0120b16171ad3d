// Kanji and kana.
#pragma once

#include "host/unicode/character.hpp"

namespace lcdglyph::detail {

/// A Chinese character, or a sign that is written as one.
bool is_han(char32_t character);
bool has_han(std::string_view text);
bool is_hiragana(char32_t character);
bool is_kana(char32_t character);

/// Katakana for hiragana; anything else is unchanged.
char32_t as_katakana(char32_t character);

/// The half-width form of a katakana or of Japanese punctuation, if it has one.
std::optional<char32_t> half_width_form(char32_t character);

/// A voiced kana as it takes two cells: ガ as カ and ゛.
std::optional<Split> unvoiced(char32_t kana);

/// The reverse, if there is such a kana.
std::optional<char32_t> voiced(Split parts);

}  // namespace lcdglyph::detail
