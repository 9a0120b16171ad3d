#include "host/format/lexer.hpp"

#include <algorithm>
#include <charconv>
#include <string>

#include "host/base/source.hpp"

namespace lcdglyph::detail {
namespace {

/// Rows pasted from a web page often start with these.
constexpr std::string_view no_break_space = "\xC2\xA0";

bool is_digit(char symbol) { return symbol >= '0' && symbol <= '9'; }

bool is_word_byte(char symbol) {
  return is_digit(symbol) || symbol == '_' || ((symbol | 0x20) >= 'a' && (symbol | 0x20) <= 'z') ||
         (symbol & 0x80) != 0;
}

/// A number takes in a point and digit separators, so that 1.5 and 0b1'0101 stay whole.
std::size_t word_size(std::string_view text) {
  const bool number = !text.empty() && is_digit(text.front());
  std::size_t size = 0;
  while (size < text.size() && !text.substr(size).starts_with(no_break_space) &&
         (is_word_byte(text[size]) || (number && (text[size] == '.' || text[size] == '\'')))) {
    ++size;
  }
  return size;
}

/// A quotation that is not closed ends with its line, as the apostrophe in a remark should.
std::size_t quotation_size(std::string_view text) {
  const bool triple = text.starts_with("\"\"\"") || text.starts_with("'''");
  const std::string_view mark = text.substr(0, triple ? 3 : 1);
  for (std::size_t i = mark.size(); i < text.size(); i += text[i] == '\\' ? 2 : 1) {
    if (text.substr(i).starts_with(mark)) return i + mark.size();
    if (text[i] == '\n' && !triple) return i;
  }
  return text.size();
}

bool is_quote(std::string_view text) { return text.starts_with('"') || text.starts_with('\''); }

bool is_conditional(std::string_view text) {
  if (!text.starts_with('#')) return false;
  const std::string_view word = text.substr(1, word_size(text.substr(1)));
  return word == "if" || word == "ifdef" || word == "ifndef" || word == "else" || word == "elif";
}

bool is_arduino_binary(std::string_view word) {
  return word.size() > 1 && word.starts_with('B') &&
         word.find_first_not_of("01", 1) == std::string_view::npos;
}

/// Removes up to `most` digits from `text`, and returns their value if there were any.
std::optional<std::uint32_t> take_digits(std::string_view& text, int radix, std::size_t most) {
  std::uint32_t value = UINT32_MAX;
  const char* end = text.data() + std::min(most, text.size());
  const std::size_t size = std::from_chars(text.data(), end, value, radix).ptr - text.data();
  text.remove_prefix(size);
  return size > 0 ? std::optional(value) : std::nullopt;
}

/// Removes what follows a backslash from `text`, and returns the byte that it stands for.
std::optional<std::uint32_t> take_escape(std::string_view& text) {
  constexpr std::string_view letters = "abtnvfr";  // The codes from 7 on.
  if (text.empty() || is_digit(text.front())) return take_digits(text, 8, 3);
  const char letter = text.front();
  text.remove_prefix(1);
  if (letter == 'x') return take_digits(text, 16, 2);
  const std::size_t index = letters.find(letter);
  return index < letters.size() ? std::optional<std::uint32_t>(7 + index) : std::nullopt;
}

}  // namespace

std::string_view Lexer::take(std::size_t size) {
  const std::string_view taken = rest_.substr(0, size);
  rest_.remove_prefix(taken.size());
  return taken;
}

void Lexer::skip_space(Lexeme& token) {
  std::string_view comment;
  while (!rest_.empty() && !is_conditional(rest_)) {
    if (rest_.starts_with("/*")) {
      const std::size_t end = rest_.find("*/", 2);
      if (end == std::string_view::npos) break;
      take(end + 2);
    } else if (rest_.starts_with("#define ")) {
      take(rest_.find(' '));
    } else if (rest_.starts_with("//") || rest_.starts_with('#')) {
      const std::string_view line = take(rest_.find('\n'));
      if (at_line_start_) comment = trim(line.substr(line.starts_with('#') ? 1 : 2));
    } else if (rest_.starts_with(no_break_space)) {
      take(no_break_space.size());
    } else if (static_cast<unsigned char>(rest_.front()) <= ' ' || rest_.front() == '\\') {
      at_line_start_ |= take(1) == "\n";
    } else {
      break;
    }
  }
  if (at_line_start_) comment_ = comment;
  token.comment = comment_;
  token.starts_line = at_line_start_;
  at_line_start_ = false;
}

Lexeme Lexer::next() {
  using Kind = Lexeme::Kind;
  Lexeme token;
  skip_space(token);
  const auto of = [&](Kind kind, std::size_t size) {
    token.kind = kind;
    token.text = take(size);
    return token;
  };
  if (rest_.empty()) return of(Kind::end, 0);
  if (rest_.starts_with('#')) return of(Kind::directive, rest_.find('\n'));
  if (is_quote(rest_)) return of(Kind::text, quotation_size(rest_));
  if (rest_.starts_with('b') && is_quote(rest_.substr(1))) {
    return of(Kind::bytes, 1 + quotation_size(rest_.substr(1)));
  }
  if (const std::size_t size = word_size(rest_); size > 0) {
    const bool number = is_digit(rest_.front()) || is_arduino_binary(rest_.substr(0, size));
    return of(number ? Kind::number : Kind::word, size);
  }
  return of(Kind::symbol, rest_.starts_with("::") || rest_.starts_with("/*") ? 2 : 1);
}

bool is_binary_literal(std::string_view word) {
  return is_arduino_binary(word) || word.starts_with("0b") || word.starts_with("0B");
}

bool is_hex_literal(std::string_view word) {
  return word.starts_with("0x") || word.starts_with("0X");
}

std::optional<std::uint32_t> literal_value(std::string_view word) {
  std::string plain(word);
  std::erase_if(plain, [](char symbol) { return symbol == '_' || symbol == '\''; });
  std::string_view digits = plain;
  int radix = digits.starts_with('0') ? 8 : 10;
  if (digits.starts_with('B')) {
    radix = 2;
    digits.remove_prefix(1);
  } else if (radix == 8 && digits.find_first_of("bBoOxX") == 1) {
    radix = (digits[1] | 0x20) == 'b' ? 2 : (digits[1] | 0x20) == 'x' ? 16 : 8;
    digits.remove_prefix(2);
  }
  const auto value = take_digits(digits, radix, digits.size());
  return digits.find_first_not_of("uUlL") == std::string_view::npos ? value : std::nullopt;
}

std::optional<std::vector<std::uint8_t>> bytes_value(std::string_view literal) {
  if (literal.size() < 3 || literal.back() != literal[1]) return std::nullopt;
  std::vector<std::uint8_t> bytes;
  for (std::string_view rest = literal.substr(2, literal.size() - 3); !rest.empty();) {
    const std::uint8_t first = rest.front();
    rest.remove_prefix(1);
    const auto byte = first == '\\' ? take_escape(rest) : first;
    if (!byte || *byte > UINT8_MAX) return std::nullopt;
    bytes.push_back(*byte);
  }
  return bytes;
}

}  // namespace lcdglyph::detail
