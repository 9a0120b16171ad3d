// The format "klipper": a [display_glyph] section of a printer's configuration for each pattern.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "host/base/quoting.hpp"
#include "host/base/source_text.hpp"
#include "host/format/codecs.hpp"
#include "host/pattern/art.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::string_view glyph_section = "[display_glyph ";

std::string_view without_klipper_comment(std::string_view line) {
  return line.substr(0, line.find_first_of("#;"));
}

/// Removes the lines before the next title from `text`, and returns them.
std::string_view take_section(std::string_view& text) {
  const char* start = text.data();
  while (!text.empty() && !trim(text.substr(0, text.find('\n'))).starts_with('[')) take_line(text);
  return {start, text.data()};
}

/// The words of a key's value, which goes on over the lines before the next key.
std::optional<std::vector<std::string_view>> value_of(std::string_view key,
                                                      std::string_view section) {
  while (!section.empty()) {
    const std::string_view line = without_klipper_comment(take_line(section));
    const std::size_t mark = line.find_first_of(":=");
    if (mark == std::string_view::npos || trim(line.substr(0, mark)) != key) continue;
    std::vector<std::string_view> words = split_fields(line.substr(mark + 1));
    while (!section.empty()) {
      const std::string_view more = without_klipper_comment(take_line(section));
      if (more.find_first_of(":=") != std::string_view::npos) break;
      for (const std::string_view word : split_fields(more)) words.push_back(word);
    }
    return words;
  }
  return std::nullopt;
}

}  // namespace

std::string write_klipper(const Patterns& patterns, const CellCodes& codes) {
  require_5x8(patterns, "Klipper");
  constexpr std::size_t slots = slot_count(Cell::dots_5x8);
  std::string text = "# Glyphs for an HD44780 display, made by lcdglyph. Show one as ~name~.\n";
  if (patterns.size() > slots) text += "# Glyphs that share a slot cannot be on one screen.\n";
  text += cell_codes_comment(codes, "#");
  Identifiers scope;
  for (std::size_t i = 0; i < patterns.size(); ++i) {
    const auto& [name, pattern] = patterns[i];
    const std::string id = scope.add(name);
    text += fmt::format("\n{}{}{}]\nhd44780_slot: {}\nhd44780_data:\n",
                        name == id ? "" : name_comment(name, "#"), glyph_section, id, i % slots);
    for (const std::uint8_t row : pattern.rows()) {
      std::string dots = art_row(row);
      std::ranges::replace(dots, '#', '*');
      text += fmt::format("  {}\n", dots);
    }
  }
  return text;
}

Patterns read_klipper(const Source& source, const ReadOptions& options) {
  const std::string_view text = source.text;
  Patterns patterns;
  Skips skips(source, options);
  // Sections of one name are merged, so one that has no rows may get them from another.
  std::map<std::string_view, std::size_t> without_rows;
  std::set<std::string_view> with_rows;
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view title = trim(take_line(rest));
    if (!title.starts_with(glyph_section)) continue;
    const std::size_t offset = title.data() - text.data();
    const std::string_view name =
        trim(title.substr(0, title.find(']')).substr(glyph_section.size()));
    const auto words = value_of("hd44780_data", take_section(rest));
    if (!words) {
      without_rows.emplace(name, offset);
      continue;
    }
    with_rows.insert(name);
    std::vector<std::uint8_t> rows;
    for (const std::string_view word : *words) {
      const auto row = drawn_row(word);
      if (!row || word.size() != cell_width) break;
      rows.push_back(*row);
    }
    if (rows.size() < words->size()) {
      const std::string_view bad = (*words)[rows.size()];
      skips.skip(bad.data() - text.data(), name, in_quotes(bad) + " is not a row of five dots");
    } else if (rows.size() != row_count(Cell::dots_5x8)) {
      skips.skip(offset, name, wrong_row_count(rows.size()));
    } else {
      patterns.push_back(
          {name_in_comment(comment_above(source, offset)).value_or(std::string(name)),
           {Cell::dots_5x8, rows}});
    }
  }
  for (const auto& [name, offset] : without_rows) {
    if (!with_rows.contains(name)) skips.skip(offset, name, "it has no hd44780_data");
  }
  return skips.finish(std::move(patterns));
}

bool is_klipper(std::string_view text) { return has_line_starting(text, glyph_section); }

}  // namespace lcdglyph::detail
