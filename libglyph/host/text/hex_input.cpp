#include "host/text/hex_input.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <utility>

#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/format/lexer.hpp"

namespace lcdglyph::detail {
namespace {

using Codes = std::vector<std::uint8_t>;

constexpr std::string_view hex_digits = "0123456789abcdefABCDEF";

bool is_hex(std::string_view word) {
  return !word.empty() && word.find_first_not_of(hex_digits) == std::string_view::npos;
}

void add_hex_pairs(std::string_view digits, Codes& codes) {
  for (; !digits.empty(); digits.remove_prefix(std::min<std::size_t>(2, digits.size()))) {
    const std::string_view pair = digits.substr(0, 2);
    std::from_chars(pair.data(), pair.data() + pair.size(), codes.emplace_back(), 16);
  }
}

void add_word(const Source& source, std::string_view word, Codes& codes) {
  const std::string lower = ascii_lower(word);
  std::string_view digits = lower;
  constexpr std::size_t binary_size = std::string_view("0b01000001").size();
  if (word.starts_with("0b") && word.size() == binary_size &&
      word.find_first_not_of("01", 2) == word.npos) {
    std::from_chars(word.data() + 2, word.data() + word.size(), codes.emplace_back(), 2);
    return;
  }
  if (digits.starts_with("0x")) {
    digits.remove_prefix(2);
  } else if (digits.starts_with('$')) {
    digits.remove_prefix(1);
  } else if (digits.ends_with('h')) {
    digits.remove_suffix(1);
    if (digits.size() == 3 && digits.front() == '0') digits.remove_prefix(1);  // 0A8h
  }
  if (!is_hex(digits) || (digits.size() > 1 && digits.size() % 2 != 0)) {
    throw Error(
        source.place(word),
        fmt::format("{} is not hex; write each code as A8, 0xA8 or \\xA8", in_quotes(word)));
  }
  add_hex_pairs(digits, codes);
}

void add_string(const Source& source, std::string_view body, Codes& codes) {
  if (length(body) < body.size()) {
    throw Error(source.place(body), "a string of codes holds only ASCII and escapes such as \\xA8");
  }
  const auto bytes = unescaped(body);
  if (!bytes) throw Error(source.place(body), in_quotes(body) + " has an escape that is no byte");
  codes.insert(codes.end(), bytes->begin(), bytes->end());
}

/// Hex in any dress, and escapes whose quotation marks a shell has taken.
Codes loose_codes(const Source& source, std::string_view text) {
  Codes codes;
  for (const std::string_view part : split_words(text, " \t,;{}[]\"'")) {
    if (part.find('\\') != std::string_view::npos) {
      add_string(source, part, codes);
    } else {
      for (const std::string_view word : split_words(part, ":-()")) add_word(source, word, codes);
    }
  }
  return codes;
}

/// Whether these are literals with commas between them, as in an initialiser.
bool are_c_items(Lexemes tokens) {
  bool after_number = false;
  return std::ranges::all_of(tokens, [&](const Lexeme& token) {
    if (token.kind != Lexeme::Kind::number) {
      after_number = false;
      const bool character = token.text.starts_with('\'') &&
                             unescaped(string_body(token).value_or("")).value_or("").size() == 1;
      return character || is_among(token.text, {",", ";", "{", "}", "[", "]"});
    }
    const auto value = literal_value(token.text);
    const bool is_hex_pairs = is_hex_literal(token.text) && value > UINT8_MAX;  // 0xA870
    return !std::exchange(after_number, true) && value && !is_hex_pairs;
  });
}

/// What a compiler makes of the literals among the tokens.
Codes c_codes(const Source& source, Lexemes tokens, bool with_numbers) {
  Codes codes;
  for (const Lexeme& token : tokens) {
    if (token.kind == Lexeme::Kind::string) {
      const auto body = string_body(token);
      if (!body) throw Error(source.place(token.text), "the string is not closed");
      add_string(source, *body, codes);
    } else if (token.kind == Lexeme::Kind::number) {
      const std::uint32_t value = literal_value(token.text).value_or(UINT32_MAX);
      if (!with_numbers || value > UINT8_MAX) {
        throw Error(
            source.place(token.text),
            in_quotes(token.text) + (with_numbers ? " is no code; they go up to 255 (0xFF)"
                                                  : " stands outside the strings of its line"));
      }
      codes.push_back(value);
    }
  }
  return codes;
}

/// The text with its comments and no-break spaces turned into as many spaces, so that places hold.
Source without_comments(const Source& source) {
  Source bare{source.name, "", source.first_line};
  std::string_view closer;
  std::size_t opened = 0;
  bool quoted = false;
  const std::u32string text = to_utf32(source.text);
  for (std::size_t i = 0; i < text.size(); ++i) {
    const std::u32string_view pair = std::u32string_view(text).substr(i, 2);
    const char32_t before = i > 0 ? text[i - 1] : 0;
    quoted = text[i] != U'\n' && quoted != (closer.empty() && text[i] == U'"' && before != U'\\');
    if (closer.empty() && !quoted && (pair == U"//" || pair == U"/*")) {
      closer = pair == U"//" ? "\n" : "*/";
      opened = i;
    }
    const bool hidden = (!closer.empty() && text[i] != U'\n') || text[i] == U'\u00A0';
    bare.text += hidden ? " " : to_utf8(text[i]);
    const bool ends_block = i > opened + 2 && before == U'*' && text[i] == U'/';  // Not in /*/.
    if (closer == "\n" ? text[i] == U'\n' : ends_block) closer = "";
  }
  if (closer == "*/") throw Error({source.name}, "a /* comment is never closed");
  return bare;
}

/// A line without a declaration such as `byte row[] =`.
std::string_view value_part(std::string_view line) {
  const std::size_t mark = line.find_first_of("=\"'\\");
  return mark < line.size() && line[mark] == '=' ? line.substr(mark + 1) : line;
}

/// Whether the text is an initialiser in C or a list in Python, where 72 is decimal. Without
/// brackets, 0x among commas shows that. `{A8, 70}` and `{48 69}` are neither.
bool is_initialiser(const Source& source) {
  bool bracketed = false;
  bool prefixed = false;
  for (const std::string_view line : split_lines(source.text)) {
    const std::vector<Lexeme> tokens = tokenize(source, value_part(line));
    if (!are_c_items(tokens) || value_part(line).find('#') != std::string_view::npos) return false;
    for (const Lexeme& token : tokens) {
      bracketed |= token.opens() || token.kind == Lexeme::Kind::string;
      prefixed |= is_hex_literal(token.text) && tokens.size() > 2;
    }
  }
  return bracketed || prefixed;
}

Codes codes_of_line(const Source& source, std::string_view line, bool in_initialiser) {
  const bool may_be_c = in_initialiser || line.find('\\') != std::string_view::npos;
  const auto tokens = may_be_c ? tokenize(source, value_part(line)) : std::vector<Lexeme>();
  const bool has_escapes = std::ranges::any_of(tokens, [](const Lexeme& token) {
    return token.kind == Lexeme::Kind::string && token.text.find('\\') != std::string_view::npos;
  });
  // `xxd -i` ends with the length, as `unsigned int row_len = 6;`.
  if (in_initialiser && line.find("_len =") != std::string_view::npos) return {};
  if (in_initialiser || has_escapes) return c_codes(source, tokens, in_initialiser);
  return loose_codes(source, value_part(line));
}

/// The bytes that `xxd` or `hexdump -C` shows, if the text is their output.
std::optional<std::string> dumped_bytes(const Source& source) {
  const std::string_view text = trim(source.text);
  const std::string_view first = text.substr(0, text.find('\n'));
  constexpr std::size_t offset_digits = 8;
  const bool xxd = first.substr(std::min(offset_digits, first.size())).starts_with(": ");
  if (!is_hex(first.substr(0, offset_digits)) || !(xxd || first.ends_with('|')))
    return std::nullopt;
  Codes codes;
  std::optional<std::size_t> start;
  for (std::string_view line : split_lines(text)) {
    line = trim(line);
    if (line.empty()) continue;
    std::size_t offset = 0;
    const char* end = std::from_chars(line.data(), line.data() + line.size(), offset, 16).ptr;
    if (!start) start = offset;
    if (end != line.data() + offset_digits || offset != *start + codes.size()) {
      throw Error(source.place(line), "this line of the dump does not follow on from the last");
    }
    // The same bytes follow as text, after two spaces or a bar.
    line.remove_prefix(offset_digits);
    for (const auto word : split_words(line.substr(0, line.find(xxd ? "  " : "|")), ": "))
      add_word(source, word, codes);
  }
  return std::string(codes.begin(), codes.end());
}

}  // namespace

std::vector<CodeRow> parse_hex_rows(const Source& source, int columns) {
  constexpr std::string_view cgram_label = "cgram ";
  constexpr std::size_t most_rows_per_screen = 4;
  if (const auto bytes = dumped_bytes(source)) return split_raw_rows(source.name, *bytes, columns);
  const Source bare = without_comments(source);
  const bool in_initialiser = is_initialiser(bare);
  std::vector<CodeRow> rows;
  std::size_t screen_start = 0;
  bool after_cgram = false;
  Place place{source.name, source.first_line - 1};
  for (std::string_view rest = bare.text; !rest.empty();) {
    const std::string_view line = trim(take_line(rest));
    ++place.line;
    if (!line.starts_with(cgram_label)) {
      if (std::exchange(after_cgram, false)) screen_start = rows.size();
      rows.push_back({place, codes_of_line(bare, line, in_initialiser)});
      if (rows.size() > screen_start + most_rows_per_screen) ++screen_start;
      continue;
    }
    const Codes bytes = loose_codes(bare, line.substr(cgram_label.size()));
    const Cell cell =
        bytes.size() > 1 + row_count(Cell::dots_5x8) ? Cell::dots_5x10 : Cell::dots_5x8;
    if (bytes.size() != 1U + row_count(cell) || bytes.front() >= slot_count(Cell::dots_5x8)) {
      throw Error(bare.place(line), "a cgram line has a code from 00 to 07, then 8 or 11 rows");
    }
    for (CodeRow& row : std::span(rows).subspan(screen_start)) {
      row.cgram[bytes.front()] = Pattern(cell, std::span(bytes).subspan(1));
    }
    after_cgram = true;
  }
  return rows;
}

std::vector<CodeRow> split_raw_rows(const std::string& name, std::string_view bytes, int columns) {
  std::vector<CodeRow> rows;
  while (!bytes.empty()) {
    const std::string_view row = columns == 0 ? take_line(bytes) : bytes.substr(0, columns);
    if (columns != 0) bytes.remove_prefix(row.size());
    rows.push_back({{name, static_cast<int>(rows.size() + 1)}, {row.begin(), row.end()}});
  }
  return rows;
}

}  // namespace lcdglyph::detail
