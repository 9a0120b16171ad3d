// Characters and users' text, as messages and comments spell them.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {

/// "U+0416".
std::string code_point_name(char32_t character);

/// Reads "U+0416", in either case.
std::optional<char32_t> parse_code_point(std::string_view name);

/// Reads a character written as itself or as "U+0416".
std::optional<char32_t> parse_character(std::string_view word);

/// "U+0416 Ж" for messages and comments; only the number for what is not visible.
std::string describe(char32_t character);

/// The text with controls and direction overrides spelt out, so that it stays on one line.
std::string printable(std::string_view text);

/// The text in quotation marks, cut short if it is long.
std::string in_quotes(std::string_view text);

/// Words for characters that have no name of their own: the cells of a project's icons.
struct CharacterNames {
  std::map<char32_t, std::string> words;

  std::string describe(char32_t character) const;

  /// The text with the words in place of their characters.
  std::string spell_out(std::string_view text) const;
};

}  // namespace lcdglyph::detail
