#include "host/format/rows.hpp"

#include <fmt/core.h>

#include "host/pattern/art.hpp"

namespace lcdglyph::detail {
namespace {

Notation notation_of(const Lexeme& token) {
  if (token.kind != Lexeme::Kind::number)
    return token.kind == Lexeme::Kind::string ? Notation::hex : Notation{};
  if (binary_digits(token.text) == cell_width) return Notation::dots;
  if (binary_digits(token.text) > cell_width) return Notation::binary;
  return is_hex_literal(token.text) || binary_digits(token.text) > 0 ? Notation::hex
                                                                     : Notation::decimal;
}

/// Some programs draw with macros from a header: b__X_X_X, or _XXX_.
std::optional<std::uint8_t> row_in_name(std::string_view name) {
  name.remove_prefix(name.starts_with('b') ? 1 : 0);
  while (name.size() > cell_width && name.starts_with('_')) name.remove_prefix(1);
  return name.find_first_not_of("X_") == std::string_view::npos ? drawn_row(name) : std::nullopt;
}

std::optional<std::uint8_t> row_in_string(const Lexeme& token) {
  return drawn_row(string_body(token).value_or(""));
}

}  // namespace

void add_row(const Source& source, Lexemes item, const Constants& constants, NumberList& list) {
  const std::size_t at = item.front().offset;
  const std::size_t end = std::max<std::size_t>(at, item.back().offset) + item.back().text.size();
  const std::string_view text = std::string_view(source.text).substr(at, end - at);
  if (std::ranges::count(item, Lexeme::Kind::directive, &Lexeme::kind) != 0) {
    return list.add_fault(at, "its rows depend on a condition that is set elsewhere");
  }
  auto drawn = item.size() == 1 ? row_in_string(item.front()) : row_of_bits(item);
  if (!drawn && !constants.contains(text)) drawn = row_in_name(text);
  if (drawn) return list.add(drawn, Notation::dots, text, at);
  // Five digits with no prefix were surely meant as binary, and no compiler would read them so.
  if (text.size() == cell_width && text.find_first_not_of("01") == text.npos && text != "00000") {
    if (!list.fault) list.notation = Notation::dots;
    return list.add_fault(at,
                          fmt::format("{0} is not binary without its prefix; write 0b{0}", text));
  }
  list.add(evaluate(item, constants), notation_of(item.back()), text, at);
}

void add_string_rows(Lexemes strings, NumberList& list) {
  if (strings.front().text.find('\\') == std::string_view::npos) return;
  std::string bytes;
  for (const Lexeme& string : strings) {
    const auto part = unescaped(string_body(string).value_or("\\"));
    if (!part) return;
    bytes += *part;
  }
  const auto letters = std::ranges::count_if(
      bytes, [](unsigned char byte) { return byte == '\n' || (byte >= ' ' && byte < 0xE0); });
  if (bytes.size() < 2 || letters * 3 > std::ssize(bytes) * 2) return;
  for (const std::uint8_t byte : bytes) {
    list.add(byte, Notation::hex, fmt::format("\\x{:02X}", byte), list.offset);
  }
}

std::optional<std::uint8_t> row_of_bits(Lexemes item) {
  if (item.size() != 2 * cell_width + 1 || !item.front().opens()) return std::nullopt;
  std::string bits;
  for (std::size_t i = 1; i < item.size(); i += 2) {
    if (!item[i + 1].is(",") && i + 2 < item.size()) return std::nullopt;
    bits += item[i].text;
  }
  return drawn_row(bits);
}

std::optional<NumberList> bare_rows(Lexemes tokens) {
  const auto is_row = [](const Lexeme& token) {
    return token.kind == Lexeme::Kind::number || row_in_string(token);
  };
  if (tokens.size() < 2 || !is_row(tokens[0]) || !(is_row(tokens[1]) || tokens[1].is(",")))
    return std::nullopt;
  NumberList list{.offset = tokens.front().offset};
  for (const Lexeme& token : tokens) {
    if (token.closes() || token.is(";")) break;
    if (token.is(",")) continue;
    if (const auto row = drawn_row(string_body(token).value_or(token.text))) {
      list.add(row, Notation::dots, token.text, token.offset);
    } else {
      list.add(evaluate({&token, 1}, {}), notation_of(token), token.text, token.offset);
    }
  }
  return list;
}

}  // namespace lcdglyph::detail
