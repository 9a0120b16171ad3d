// What the firmware's rules must know of a character, and what a reader could take it for.
#pragma once

#include <cstdint>
#include <lcdglyph/charset.hpp>
#include <string_view>

namespace lcdglyph::detail {

/// A Cyrillic or Greek letter: what `Case` applies to, and what makes a screen clean or not.
bool is_cyrillic_or_greek(char32_t character);

/// The letter as it is written in a text of capitals, where Greek keeps no mark but the dialytika.
/// Any other character is unchanged.
char32_t in_capitals(char32_t character);

/// Its `table::trait` bits, and the risks that do not depend on how it is shown.
std::uint8_t traits_of(char32_t character);

/// The same for a character that may be shown as `fallback`, with that much harm.
std::uint8_t traits_of(char32_t character, std::u32string_view fallback, int harm);

/// Whether the ROM's form of a letter is too cramped for a word.
bool is_cramped(char32_t letter, std::uint8_t code, Case letter_case);

/// Whether a Latin spelling would be read as other letters of the letter's own script: y as у.
bool reads_as_other_letters(char32_t letter, std::u32string_view spelling);

}  // namespace lcdglyph::detail
