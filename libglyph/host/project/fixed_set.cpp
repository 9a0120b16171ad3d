#include "host/project/fixed_set.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "host/base/source.hpp"
#include "host/base/unicode.hpp"
#include "host/catalogue/placeholders.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::uint8_t second_code_of_slot_0 = 0x08;

bool mirrors_slots(const Rom& rom) { return rom.glyphs[second_code_of_slot_0].cgram; }

char fixed_code(std::uint8_t code, const Display& display) {
  if (code >= second_code_of_slot_0) return static_cast<char>(code);
  if (!mirrors_slots(display.rom)) return static_cast<char>(code + slot_code(display.cell, 1));
  return static_cast<char>(code == 0 ? second_code_of_slot_0 : code);
}

/// Where a wrapped format breaks depends on its arguments, so it keeps the lines that it has.
std::vector<std::string_view> stored_lines(const Exhibit& exhibit) {
  return exhibit.is_format ? split_lines(exhibit.text) : std::vector<std::string_view>();
}

std::string codes_of(std::span<const EncodedRow> rows, Exhibit& exhibit, const Display& display) {
  std::string codes;
  for (const EncodedRow& row : rows) {
    for (const std::uint8_t code : row.codes) codes += fixed_code(code, display);
    if (&row != &rows.back() || exhibit.text.ends_with('\n')) codes += '\n';
  }
  const auto is_line_feed = [](const EncodedRow& row) {
    return std::ranges::count(row.codes, '\n') != 0;
  };
  const bool garbled = exhibit.is_format && placeholder_fault(exhibit.text, codes, false) &&
                       !placeholder_fault(exhibit.text, exhibit.text, false);
  if (garbled || std::ranges::any_of(rows, is_line_feed)) {
    exhibit.problems.push_back({Severity::error, exhibit.phrase->place,
                                fmt::format("on this ROM, the codes of {} would read as {}",
                                            in_quotes(exhibit.phrase->text),
                                            garbled ? "other placeholders" : "a line feed")});
  }
  return codes;
}

}  // namespace

int fixed_slot_count(const Display& display) {
  return slot_count(display.cell) - (mirrors_slots(display.rom) ? 0 : 1);
}

void fix_glyphs(Edition& edition, const Display& display, const CompiledCharset& compiled,
                Inspector& inspector) {
  std::vector<TextRow> rows;
  for (const Exhibit& exhibit : edition.exhibits) {
    for (const std::string& row : exhibit.rows) rows.push_back({row});
    for (const std::string_view line : stored_lines(exhibit)) rows.push_back({line});
  }
  EncodedScreen all;
  encode_screen(compiled, rows, std::nullopt, Align::left, all);
  if (!mirrors_slots(display.rom) && !all.cgram.empty())
    edition.fixed_glyphs.emplace_back(display.cell);
  for (const Upload& upload : all.cgram) edition.fixed_glyphs.push_back(upload.pattern);

  std::span<const EncodedRow> rest = all.rows;
  const auto take = [&](std::size_t count) {
    return std::exchange(rest, rest.subspan(count)).first(count);
  };
  for (Exhibit& exhibit : edition.exhibits) {
    const auto shown = take(exhibit.rows.size());
    for (std::size_t y = 0; y < shown.size(); y += inspector.page_rows(exhibit)) {
      const auto page = shown.subspan(y, std::min(inspector.page_rows(exhibit), shown.size() - y));
      inspector.judge(exhibit, {std::nullopt, {page.begin(), page.end()}, all.cgram},
                      edition.language);
    }
    exhibit.text =
        codes_of(exhibit.is_format ? take(stored_lines(exhibit).size()) : shown, exhibit, display);
  }
}

}  // namespace lcdglyph::detail
