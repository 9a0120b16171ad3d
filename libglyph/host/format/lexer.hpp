// Just enough of the words of C, C++ and Python to find the lists of numbers in a program.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace lcdglyph::detail {

struct Lexeme {
  enum class Kind { end, word, number, text, bytes, symbol, directive };

  Kind kind = Kind::end;
  std::string_view text;     ///< A view into the source.
  std::string_view comment;  ///< The line comment that stands alone above this token's line.
  bool starts_line = false;

  bool is(std::string_view symbol) const { return kind == Kind::symbol && text == symbol; }
};

/// Skips comments of all three languages. Of preprocessor lines it gives the body of a #define,
/// and a `directive` for #if and its kin.
class Lexer {
 public:
  explicit Lexer(std::string_view text) : rest_(text) {}

  Lexeme next();

 private:
  /// Skips to the next token, noting what it passes.
  void skip_space(Lexeme& token);
  std::string_view take(std::size_t size);

  std::string_view rest_;
  std::string_view comment_;
  bool at_line_start_ = true;
};

/// The value of an integer literal in any radix, or of Arduino's B01010. Large values saturate.
std::optional<std::uint32_t> literal_value(std::string_view word);

bool is_binary_literal(std::string_view word);
bool is_hex_literal(std::string_view word);

/// The bytes of a Python literal such as b'\x00\n'.
std::optional<std::vector<std::uint8_t>> bytes_value(std::string_view literal);

}  // namespace lcdglyph::detail
