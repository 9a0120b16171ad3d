// The twins and the similar shapes of fonts/substitutes/.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace lcdglyph::detail {

/// A word of those files: a code point such as U+0416, or characters as they stand.
std::u32string parse_characters(std::string_view word);

/// Every spelling of the shape that a character has, itself included; none if it has no twin.
std::span<const std::u32string> twins_of(char32_t character);

struct Substitute {
  std::u32string text;
  int harm = 0;
};

/// In the order of the file.
std::span<const Substitute> similar_to(char32_t character);

}  // namespace lcdglyph::detail
