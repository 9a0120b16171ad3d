#include "host/format/codecs.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "host/base/limits.hpp"
#include "host/base/quoting.hpp"
#include "host/base/source_text.hpp"

namespace lcdglyph::detail {

std::string shortened(std::string_view name, std::size_t most) {
  return to_utf8(to_utf32(name.substr(0, most * longest_utf8)).substr(0, most));
}

std::string pattern_name(std::string_view text) {
  if (const auto character = parse_character(text)) return code_point_name(*character);
  std::u32string word = to_utf32(shortened(trim(text)));
  // Text art would take these for a gap, a row of dots, a property or a comment.
  for (char32_t& symbol : word) {
    const bool syntax = std::u32string_view(U" #.:/").find(symbol) != std::u32string_view::npos;
    const bool unseen = symbol == U'\u00A0' || printable(to_utf8(symbol)) != to_utf8(symbol);
    if (syntax || unseen) symbol = '_';
  }
  return word.empty() ? numbered_name(0) : to_utf8(word);
}

std::string pattern_title(const std::string& name) {
  const auto character = parse_code_point(name);
  return character ? describe(*character) : name;
}

std::string name_comment(const std::string& name, std::string_view marker) {
  const std::string text = name.starts_with("U+") ? pattern_title(name) : '"' + name + '"';
  return fmt::format("{} {}\n", marker, comment_text(text));
}

std::optional<std::string> name_in_comment(std::string_view comment) {
  const std::string_view word = comment.substr(0, comment.find(' '));
  if (parse_code_point(word)) return std::string(word);
  if (word == comment && word.size() > 2 && word.starts_with('"') && word.ends_with('"')) {
    return std::string(word.substr(1, word.size() - 2));
  }
  return std::nullopt;
}

std::string_view comment_above(const Source& source, std::size_t offset) {
  constexpr std::size_t reach = 1000;  // So that a very long line is not searched again and again.
  std::string_view before = std::string_view(source.text)
                                .substr(offset - std::min(offset, reach), std::min(offset, reach));
  before = trim(before.substr(0, before.rfind('\n') + 1));
  const std::string_view line = trim(before.substr(before.rfind('\n') + 1));
  return line.starts_with('#')    ? trim(line.substr(1))
         : line.starts_with("//") ? trim(line.substr(2))
                                  : "";
}

bool has_line_starting(std::string_view text, std::string_view start) {
  while (!text.empty()) {
    if (trim(take_line(text)).starts_with(start)) return true;
  }
  return false;
}

bool has_any(std::string_view text, std::initializer_list<std::string_view> parts) {
  const std::string lower = ascii_lower(text);
  return std::ranges::any_of(
      parts, [&](std::string_view part) { return lower.find(part) != std::string::npos; });
}

void require_5x8(const Patterns& patterns, std::string_view program) {
  for (const auto& [name, pattern] : patterns) {
    if (pattern.cell() == Cell::dots_5x8) continue;
    throw Error(
        fmt::format("{} takes only 5x8 patterns, and {} is 5x10", program, pattern_title(name)));
  }
}

void check_fits_cell(const NamedPattern& named, Cell cell, const Place& file) {
  if (fits_cell(named.pattern, cell)) return;
  throw Error(
      file, pattern_title(named.name) + " has dots below the eighth row, so it needs a 5x10 cell");
}

std::string row_too_wide(std::string_view number) {
  return fmt::format("{} is wider than five dots; a row is 0 to 31 (0x1F)", in_quotes(number));
}

std::string wrong_row_count(std::size_t rows) {
  return fmt::format("{} row{}, but a 5x8 pattern has 8 and a 5x10 pattern 11", rows,
                     rows == 1 ? "" : "s");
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

void Skips::note(std::size_t offset, const std::string& message) {
  constexpr std::size_t most_notes = 200;
  if (notes_.size() < most_notes) notes_.emplace(offset, message);
  if (notes_.size() == most_notes)
    notes_.emplace(source_.text.size(), "and perhaps more like these");
}

void Skips::skip(std::size_t offset, std::string_view name, std::string_view why) {
  note(offset, fmt::format("skipped {}: {}", name.empty() ? "this list" : in_quotes(name), why));
}

Patterns Skips::finish(Patterns patterns) {
  for (const auto& [offset, message] : notes_) {
    if (patterns.empty()) throw Error(source_.place(offset), "no patterns here; " + message);
    warn(options_, source_.place(offset), message);
  }
  return patterns;
}

}  // namespace lcdglyph::detail
