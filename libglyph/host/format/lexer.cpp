#include "host/format/lexer.hpp"

#include <fmt/core.h>

#include <charconv>
#include <utility>

namespace lcdglyph::detail {
namespace {

/// Enough for the most patterns, in the wordiest format.
constexpr std::size_t most_tokens = 4'000'000;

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

/// Of a quotation, with Python's b before it; 0 if none starts here. One that is not closed ends
/// with its line, as the apostrophe in a remark should.
std::size_t quotation_size(std::string_view text) {
  const std::size_t start = text.starts_with('b') ? 1 : 0;
  std::string_view mark = text.substr(start, 3);
  if (!mark.starts_with('"') && !mark.starts_with('\'')) return 0;
  if (mark != "\"\"\"" && mark != "'''") mark = mark.substr(0, 1);
  for (std::size_t i = start + mark.size(); i < text.size(); i += text[i] == '\\' ? 2 : 1) {
    if (text.substr(i).starts_with(mark)) return i + mark.size();
    if (text[i] == '\n' && mark.size() == 1) return i;
  }
  return text.size();
}

/// Of a directive with its continued lines; 0 if this '#' starts a comment. In Python, "# if" and
/// "# else" start remarks, so conditionals count only where the text `has_endif`.
std::size_t directive_size(std::string_view text, bool has_endif) {
  const std::string_view rest =
      text.substr(std::min(text.find_first_not_of(" \t", 1), text.size()));
  const std::string_view word = rest.substr(0, word_size(rest));
  const bool counts =
      has_endif
          ? is_among(word, {"if", "ifdef", "ifndef", "elif", "else", "endif", "define", "undef"})
          : text.starts_with("#define");
  if (!counts) return 0;
  std::size_t size = 0;
  while (size < text.size() && text[size] != '\n' && text.substr(size, 2) != "//") {
    const std::string_view more = text.substr(size);
    size += more.starts_with("/*")   ? std::min(more.find("*/", 2), more.size())
            : more.starts_with('"')  ? quotation_size(more)
            : more.starts_with('\\') ? 2
                                     : 1;
  }
  return std::min(size, text.size());
}

/// Of the space or comment that starts the text; 0 if a token does.
std::size_t gap_size(std::string_view text) {
  if (static_cast<unsigned char>(text.front()) <= ' ' || text.front() == '\\') return 1;
  if (text.starts_with(no_break_space)) return no_break_space.size();
  if (text.starts_with("//") || text.starts_with('#')) {
    return std::min(text.find('\n'), text.size());
  }
  const std::size_t end = text.starts_with("/*") ? text.find("*/", 2) : std::string_view::npos;
  return end != std::string_view::npos ? end + 2 : 0;
}

bool is_arduino_binary(std::string_view word) {
  return word.size() > 1 && word.starts_with('B') &&
         word.find_first_not_of("01", 1) == std::string_view::npos;
}

std::pair<Lexeme::Kind, std::size_t> first_token(std::string_view text) {
  using Kind = Lexeme::Kind;
  if (const std::size_t size = quotation_size(text); size > 0) return {Kind::string, size};
  if (const std::size_t size = word_size(text); size > 0) {
    const bool number = is_digit(text.front()) || is_arduino_binary(text.substr(0, size));
    return {number ? Kind::number : Kind::word, size};
  }
  const bool pair = (text.substr(1, 1) == "=" && text.find_first_of("=!<>+-|&^:") == 0) ||
                    is_among(text.substr(0, 2), {"::", "<<", ">>", "&&", "||", "/*"});
  return {Kind::symbol, pair ? 2 : 1};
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
  constexpr std::string_view letters = "abtnvfre\\\"'?";
  constexpr std::string_view meanings = "\a\b\t\n\v\f\r\x1B\\\"'?";
  if (text.empty() || is_digit(text.front())) return take_digits(text, 8, 3);
  const char letter = text.front();
  text.remove_prefix(1);
  if (letter == 'x') return take_digits(text, 16, 2);
  const std::size_t index = letters.find(letter);
  return index < letters.size() ? std::optional<std::uint32_t>(meanings[index]) : std::nullopt;
}

}  // namespace

std::vector<Lexeme> tokenize(const Source& source, std::string_view part) {
  const bool has_endif = part.find("endif") != std::string_view::npos;
  std::vector<Lexeme> tokens;
  bool starts_line = true;
  while (!part.empty()) {
    const std::size_t directive =
        starts_line && part.front() == '#' ? directive_size(part, has_endif) : 0;
    if (const std::size_t gap = directive > 0 ? 0 : gap_size(part); gap > 0) {
      starts_line |= part.front() == '\n';
      part.remove_prefix(gap);
      continue;
    }
    if (tokens.size() == most_tokens) {
      throw Error(source.place(part), fmt::format("more than the limit of {} tokens", most_tokens));
    }
    const auto [kind, size] =
        directive > 0 ? std::pair(Lexeme::Kind::directive, directive) : first_token(part);
    tokens.push_back({part.substr(0, size),
                      static_cast<std::uint32_t>(part.data() - source.text.data()), kind,
                      std::exchange(starts_line, false)});
    part.remove_prefix(tokens.back().is("/*") ? part.size() : size);
  }
  return tokens;
}

std::size_t binary_digits(std::string_view word) {
  const std::size_t prefix = is_arduino_binary(word)                            ? 1
                             : word.starts_with("0b") || word.starts_with("0B") ? 2
                                                                                : word.size();
  return std::ranges::count_if(word.substr(prefix), is_digit);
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
  const bool only_suffix = digits.find_first_not_of("uUlL") == std::string_view::npos;
  return only_suffix || digits == "u8" ? value : std::nullopt;
}

std::optional<std::string_view> string_body(const Lexeme& string) {
  const std::string_view text = string.text.substr(string.text.starts_with('b') ? 1 : 0);
  if (string.kind != Lexeme::Kind::string || text.size() < 2 || text.back() != text.front()) {
    return std::nullopt;
  }
  return text.substr(1, text.size() - 2);
}

std::optional<std::string> unescaped(std::string_view body) {
  std::string bytes;
  while (!body.empty()) {
    const std::uint8_t first = body.front();
    body.remove_prefix(1);
    const auto byte = first == '\\' ? take_escape(body) : first;
    if (!byte || *byte > UINT8_MAX) return std::nullopt;
    bytes += static_cast<char>(*byte);
  }
  return bytes;
}

}  // namespace lcdglyph::detail
