// Hebrew and Arabic characters that the host has put in order.
//
// The engine shows text from left to right, so it must not draw these scripts as they are typed.
// Once the host has ordered a text, it writes each of their characters as one of the last
// private-use plane. Only those are drawn. The typed ones, which may still reach firmware at run
// time, are romanized.
#pragma once

#include <string>
#include <string_view>

namespace lcdglyph::detail {

/// Itself, unless it is in the blocks of the right-to-left scripts.
char32_t ordered(char32_t character);

/// Undoes `ordered`.
char32_t unordered(char32_t character);
std::string unordered(std::string_view text);

/// Whether the letter at the right of a row, as it stands on the display, is read from the right.
bool reads_from_right(std::u32string_view row);

/// Such rows as they would be typed, as far as that can be told. Other rows stay as they are.
std::string in_reading_order(std::string_view rows);

}  // namespace lcdglyph::detail
