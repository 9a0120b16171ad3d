#include "host/font/selection.hpp"

#include <vector>

#include "host/base/names.hpp"
#include "host/base/source.hpp"
#include "host/unicode/character.hpp"
#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {
namespace {

std::optional<char32_t> parse_bound(std::string_view text) {
  text = trim(text);
  if (text.starts_with("u+") || text.starts_with("0x")) text.remove_prefix(2);
  const auto value = parse_hex(text);
  return value && *value < code_point_count ? value : std::nullopt;
}

}  // namespace

std::u32string drawn_characters(std::string_view text) {
  std::u32string characters = to_utf32(text);
  std::erase_if(characters, [](char32_t character) {
    return is_control(character) || is_ignorable(character);
  });
  return characters;
}

std::optional<std::u32string> parse_ranges(std::string_view text) {
  const std::string lower = ascii_lower(text);
  std::u32string characters;
  for (const std::string_view range : split_words(lower, ",")) {
    const std::size_t dots = range.find("..");
    const std::size_t dash = std::min(dots, range.find('-'));
    const auto first = parse_bound(range.substr(0, dash));
    const auto last = dash == std::string::npos
                          ? first
                          : parse_bound(range.substr(dash + (dash == dots ? 2 : 1)));
    if (!first || !last || *last < *first) return std::nullopt;
    for (char32_t character = *first; character <= *last; ++character) {
      if (is_printable(character)) characters += character;
    }
    characters = without_repeats(std::move(characters));
  }
  return characters;
}

std::u32string without_repeats(std::u32string characters) {
  std::vector<bool> seen(code_point_count);
  std::erase_if(characters, [&](char32_t character) {
    const bool repeat = seen[character];
    seen[character] = true;
    return repeat;
  });
  return characters;
}

}  // namespace lcdglyph::detail
