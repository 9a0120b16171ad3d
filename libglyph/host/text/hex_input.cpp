#include "host/text/hex_input.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <utility>

#include "host/base/names.hpp"
#include "host/base/quoting.hpp"

namespace lcdglyph::detail {
namespace {

void add_word(const Source& source, std::string_view word, std::vector<std::uint8_t>& codes) {
  const std::string lower = ascii_lower(word);
  std::string_view digits = lower;
  const bool escaped = word.data() != source.text.data() && *(word.data() - 1) == '\\';
  constexpr std::size_t binary_size = std::string_view("0b01000001").size();
  if (word.starts_with("0b") && word.size() == binary_size &&
      word.find_first_not_of("01", 2) == word.npos) {
    std::from_chars(word.data() + 2, word.data() + word.size(), codes.emplace_back(), 2);
    return;
  }
  if (digits.starts_with("0x")) {
    digits.remove_prefix(2);
  } else if (digits.starts_with(escaped ? 'x' : '$')) {
    digits.remove_prefix(1);
  } else if (digits.ends_with('h')) {
    digits.remove_suffix(1);
    if (digits.size() == 3 && digits.front() == '0') digits.remove_prefix(1);  // 0A8h
  }
  // "\x41BC" is one code and two letters, and "\101" is octal: neither may pass as hex.
  const bool well_formed = !digits.empty() &&
                           digits.find_first_not_of("0123456789abcdef") == std::string_view::npos &&
                           (digits.size() == 1 || digits.size() % 2 == 0) &&
                           (!escaped || (lower.front() == 'x' && digits.size() <= 2));
  if (!well_formed) {
    throw Error(
        source.place(word),
        fmt::format("{} is not hex; write each code as A8, 0xA8 or \\xA8", in_quotes(word)));
  }
  for (; !digits.empty(); digits.remove_prefix(std::min<std::size_t>(2, digits.size()))) {
    const std::string_view pair = digits.substr(0, 2);
    std::from_chars(pair.data(), pair.data() + pair.size(), codes.emplace_back(), 16);
  }
}

std::vector<std::uint8_t> codes_in(const Source& source, std::string_view text) {
  std::vector<std::uint8_t> codes;
  for (const std::string_view word : split_words(text, " \t,;:-{}[]()\"'\\")) {
    add_word(source, word, codes);
  }
  return codes;
}

/// The text with its comments and no-break spaces turned into as many spaces, so that places hold.
Source without_comments(const Source& source) {
  Source bare{source.name, "", source.first_line};
  std::string_view closer;
  const std::u32string text = to_utf32(source.text);
  for (std::size_t i = 0; i < text.size(); ++i) {
    const std::u32string_view pair = std::u32string_view(text).substr(i, 2);
    if (closer.empty() && (pair == U"//" || pair == U"/*")) closer = pair == U"//" ? "\n" : "*/";
    const bool hidden = (!closer.empty() && text[i] != U'\n') || text[i] == U'\u00A0';
    bare.text += hidden ? " " : to_utf8(text[i]);
    const bool block_ends = i > 0 && text[i - 1] == U'*' && text[i] == U'/';
    if (closer == "\n" ? text[i] == U'\n' : block_ends) closer = "";
  }
  if (closer == "*/") throw Error({source.name}, "a /* comment is never closed");
  return bare;
}

}  // namespace

std::vector<CodeRow> parse_hex_rows(const Source& source) {
  constexpr std::string_view cgram_label = "cgram ";
  constexpr std::size_t most_rows_per_screen = 4;
  const Source bare = without_comments(source);
  std::vector<CodeRow> rows;
  std::size_t screen_start = 0;
  bool after_cgram = false;
  Place place{source.name, source.first_line - 1};
  for (std::string_view rest = bare.text; !rest.empty();) {
    std::string_view line = trim(take_line(rest));
    ++place.line;
    if (!line.starts_with(cgram_label)) {
      if (std::exchange(after_cgram, false)) screen_start = rows.size();
      const bool declares = line.find('=') != std::string_view::npos;  // byte row[] = {
      rows.push_back({place, codes_in(bare, declares ? line.substr(line.find('=') + 1) : line)});
      if (rows.size() > screen_start + most_rows_per_screen) ++screen_start;
      continue;
    }
    const std::vector<std::uint8_t> bytes = codes_in(bare, line.substr(cgram_label.size()));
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
