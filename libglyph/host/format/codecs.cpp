#include "host/format/codecs.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "host/base/limits.hpp"
#include "host/base/quoting.hpp"

namespace lcdglyph::detail {

std::string pattern_name(std::string_view text) {
  constexpr std::size_t longest_name = 100;
  if (const auto character = parse_character(text)) return code_point_name(*character);
  std::u32string word = to_utf32(trim(text)).substr(0, longest_name);
  // Text art would take these for a gap, a row of dots, a property or a comment.
  for (char32_t& symbol : word) {
    const bool syntax = std::u32string_view(U" #.:/").find(symbol) != std::u32string_view::npos;
    const bool unseen = symbol == U'\u00A0' || printable(to_utf8(symbol)) != to_utf8(symbol);
    if (syntax || unseen) symbol = '_';
  }
  return word.empty() ? numbered_name(0) : to_utf8(word);
}

std::string numbered_name(std::size_t index) { return fmt::format("glyph{}", index); }

std::string pattern_title(const std::string& name) {
  const auto character = parse_code_point(name);
  return character ? describe(*character) : name;
}

std::optional<Cell> cell_with_rows(std::size_t rows) {
  for (const Cell cell : {Cell::dots_5x8, Cell::dots_5x10}) {
    if (rows == row_count(cell) || rows + 1 == row_count(cell)) return cell;
  }
  return std::nullopt;
}

std::string row_too_wide(std::string_view number) {
  return fmt::format("{} is wider than five dots; a row is 0 to 31 (0x1F)", in_quotes(number));
}

std::string wrong_row_count(std::size_t rows) {
  return fmt::format("{} row{}, but a 5x8 pattern has 8 and a 5x10 pattern 11", rows,
                     rows == 1 ? "" : "s");
}

std::string too_many_patterns() {
  return fmt::format("more than the limit of {} patterns", limits::patterns);
}

std::string cell_codes_comment(const CellCodes& codes, std::string_view marker) {
  if (codes.empty()) return "";
  std::string lines = fmt::format("{} {}\n", marker, cell_codes_advice);
  for (const auto& row : codes) lines += fmt::format("{}   {}\n", marker, hex_bytes(row));
  return lines;
}

void warn(const ReadOptions& options, const Place& place, const std::string& message) {
  if (options.warnings != nullptr) options.warnings->push_back({Severity::warning, place, message});
}

}  // namespace lcdglyph::detail
