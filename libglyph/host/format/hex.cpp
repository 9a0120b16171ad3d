// The format "hex": a line a pattern, with the name, a tab and the rows.
#include <fmt/core.h>

#include <algorithm>

#include "host/base/limits.hpp"
#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/format/codecs.hpp"

namespace lcdglyph::detail {
namespace {

std::optional<std::uint8_t> two_hex_digits(std::string_view word) {
  return word.size() == 2 ? parse_hex(word) : std::nullopt;
}

/// Allows for a name and a slip.
bool has_hex_rows(const std::vector<std::string_view>& words) {
  const auto rows = std::count_if(words.begin(), words.end(), two_hex_digits);
  return rows >= 3 && rows + 2 >= std::ssize(words);
}

/// A name such as "10" looks like a row. It is a name if only it has a tab after it, or if the
/// rows are a whole pattern without it.
bool starts_with_name(const std::vector<std::string_view>& words) {
  const std::string_view line(words.front().begin(), words.back().end());
  const std::size_t rest = words.size() - 1;
  return !two_hex_digits(words.front()) || rest == row_count(Cell::dots_5x8) ||
         rest == row_count(Cell::dots_5x10) || line.rfind('\t') == words.front().size();
}

Pattern hex_pattern(std::span<const std::string_view> words, std::string_view line,
                    const Source& source) {
  std::vector<std::uint8_t> rows;
  for (const std::string_view word : words) {
    const auto row = two_hex_digits(word);
    if (!row) throw Error(source.place(word), in_quotes(word) + " is not two hex digits");
    if (*row > row_mask) throw Error(source.place(word), row_too_wide(word));
    rows.push_back(*row);
  }
  const auto cell = cell_with_rows(rows.size());
  if (!cell || rows.size() != row_count(*cell)) {
    throw Error(source.place(line), wrong_row_count(rows.size()));
  }
  return {*cell, rows};
}

}  // namespace

std::string write_hex(const Patterns& patterns, const CellCodes& /*codes*/) {
  std::string text;
  for (const auto& [name, pattern] : patterns) {
    text += fmt::format("{}\t{}\n", name, hex_bytes(pattern.rows()));
  }
  return text;
}

Patterns read_hex(const Source& source, const ReadOptions& /*options*/) {
  Patterns patterns;
  for (std::string_view rest = source.text; !rest.empty();) {
    const std::string_view line = take_line(rest);
    const auto words = split_fields(line);
    if (words.empty() || (line.starts_with('#') && !has_hex_rows(words))) continue;
    if (patterns.size() == limits::patterns) throw Error(source.place(line), too_many_patterns());
    const bool named = starts_with_name(words);
    patterns.push_back({named ? std::string(words.front()) : numbered_name(patterns.size()),
                        hex_pattern(std::span(words).subspan(named ? 1 : 0), line, source)});
  }
  return patterns;
}

bool is_hex_line(std::string_view line) {
  return !line.starts_with('#') && has_hex_rows(split_words(line));
}

}  // namespace lcdglyph::detail
