// The tokens that C, Python and their kin have in common, and the values of their literals.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "host/base/source.hpp"

namespace lcdglyph::detail {

struct Lexeme {
  enum class Kind : std::uint8_t { word, number, string, symbol, directive };

  std::string_view text;
  std::uint32_t offset = 0;  ///< In the source.
  Kind kind = Kind::symbol;
  bool starts_line = false;

  bool is(std::string_view spelling) const { return text == spelling; }
  bool is_word() const { return kind == Kind::word; }
  bool opens() const { return is("{") || is("[") || is("("); }
  bool closes() const { return is("}") || is("]") || is(")"); }
};

using Lexemes = std::span<const Lexeme>;

/// The tokens of a part of the source, without its `//`, `/* */` and `#` comments. A line for the
/// preprocessor is one `directive`. A comment that is never closed gives a last symbol "/*".
std::vector<Lexeme> tokenize(const Source& source, std::string_view part);

/// The value of an integer literal in any radix, or of Arduino's B01010. Large values saturate.
std::optional<std::uint32_t> literal_value(std::string_view word);

/// How many digits a literal such as 0b01010 or B01010 has; 0 if it is not binary.
std::size_t binary_digits(std::string_view word);

bool is_hex_literal(std::string_view word);

/// What stands between the quotation marks of a string, if it is closed.
std::optional<std::string_view> string_body(const Lexeme& string);

/// The bytes of a string's body. `\x` takes two digits at most, as in Python and as people mean it
/// in C. Nothing if an escape is unknown.
std::optional<std::string> unescaped(std::string_view body);

inline bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, word) != words.end();
}

}  // namespace lcdglyph::detail
