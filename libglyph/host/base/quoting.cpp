#include "host/base/quoting.hpp"

#include <fmt/core.h>

#include <cstdint>

#include "host/base/names.hpp"
#include "host/unicode/character.hpp"

namespace lcdglyph::detail {

std::string code_point_name(char32_t character) {
  return fmt::format("U+{:04X}", static_cast<std::uint32_t>(character));
}

std::optional<char32_t> parse_code_point(std::string_view name) {
  if (!name.starts_with("U+") && !name.starts_with("u+")) return std::nullopt;
  const auto value = parse_hex(name.substr(2));
  return value && is_scalar_value(*value) ? value : std::nullopt;
}

std::optional<char32_t> parse_character(std::string_view word) {
  return length(word) == 1 ? first_character(word) : parse_code_point(word);
}

std::string describe(char32_t character) {
  return code_point_name(character) + (is_visible(character) ? " " + to_utf8(character) : "");
}

std::string printable(std::string_view text) {
  std::string result;
  for (const char32_t character : to_utf32(text)) {
    if (character == U'\n') {
      result += "\\n";
    } else if (is_control(character)) {
      result += "<" + code_point_name(character) + ">";
    } else {
      result += to_utf8(character);
    }
  }
  return result;
}

std::string in_quotes(std::string_view text) {
  constexpr std::size_t longest = 60;
  const std::u32string start = to_utf32(text.substr(0, (longest + 1) * longest_utf8));
  const char* ellipsis = start.size() > longest ? "..." : "";
  return '"' + printable(to_utf8(start.substr(0, longest))) + ellipsis + '"';
}

std::string CharacterNames::describe(char32_t character) const {
  return words.contains(character) ? words.at(character) : detail::describe(character);
}

std::string CharacterNames::spell_out(std::string_view text) const {
  std::string spelt;
  for (const char32_t each : to_utf32(text)) {
    spelt += words.contains(each) ? words.at(each) : to_utf8(each);
  }
  return spelt;
}

}  // namespace lcdglyph::detail
