#include "host/project/fixed_set.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "host/base/quoting.hpp"
#include "host/base/source.hpp"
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
std::vector<std::string_view> stored_lines(const CheckedItem& item) {
  return item.is_format ? split_lines(item.text) : std::vector<std::string_view>();
}

/// A format's letters are shown as in its sample, where digits stand beside them and not "%d".
std::vector<EncodedRow> as_in_sample(std::span<const EncodedRow> format,
                                     std::span<const EncodedRow> sample) {
  const auto is_ascii = [](const Shown& shown) { return (shown.text.front() & 0x80) == 0; };
  std::multimap<std::string_view, std::span<const std::uint8_t>> in_turn;
  for (const EncodedRow& row : sample) {
    for (const Shown& shown : row.characters) {
      if (!is_ascii(shown)) in_turn.emplace(shown.text, row.codes_of(shown));
    }
  }
  std::vector<EncodedRow> rows(format.begin(), format.end());
  for (EncodedRow& row : rows) {
    for (const Shown& shown : row.characters) {
      const auto next = in_turn.lower_bound(shown.text);
      if (next == in_turn.end() || next->first != shown.text) continue;
      std::ranges::copy(next->second, row.codes.begin() + shown.column);
      in_turn.erase(next);
    }
  }
  return rows;
}

std::string codes_of(std::span<const EncodedRow> rows, CheckedItem& item, const Display& display) {
  std::string codes;
  for (const EncodedRow& row : rows) {
    for (const std::uint8_t code : row.codes) codes += fixed_code(code, display);
    if (&row != &rows.back() || item.text.ends_with('\n')) codes += '\n';
  }
  const auto is_line_feed = [](const EncodedRow& row) {
    return std::ranges::count(row.codes, '\n') != 0;
  };
  const bool garbled = item.is_format && placeholder_fault(item.text, codes, false) &&
                       !placeholder_fault(item.text, item.text, false);
  if (garbled || std::ranges::any_of(rows, is_line_feed)) {
    item.add_problem(Severity::error, fmt::format("on this ROM, the codes of {} would read as {}",
                                                  in_quotes(item.phrase->text),
                                                  garbled ? "other placeholders" : "a line feed"));
  }
  return codes;
}

}  // namespace

int fixed_slot_count(const Display& display) {
  return slot_count(display.cell) - (mirrors_slots(display.rom) ? 0 : 1);
}

void fix_glyphs(LanguageBuild& build, const Display& display, const CompiledCharset& compiled,
                FitChecker& checker) {
  std::vector<TextRow> rows;
  for (const CheckedItem& item : build.items) {
    for (const std::string& row : item.rows) rows.push_back({row});
    for (const std::string_view line : stored_lines(item)) rows.push_back({line});
  }
  EncodedScreen all;
  encode_screen(compiled, rows, std::nullopt, Align::left, all);
  if (!mirrors_slots(display.rom) && !all.cgram.empty())
    build.fixed_glyphs.emplace_back(display.cell);
  for (const Upload& upload : all.cgram) build.fixed_glyphs.push_back(upload.pattern);

  const bool capitals_help = checker.capitals_would_help(all);
  std::span<const EncodedRow> rest = all.rows;
  const auto take = [&](std::size_t count) {
    return std::exchange(rest, rest.subspan(count)).first(count);
  };
  for (CheckedItem& item : build.items) {
    const auto shown = take(item.rows.size());
    for (std::size_t y = 0; y < shown.size(); y += checker.page_rows(item)) {
      const auto page = shown.subspan(y, std::min(checker.page_rows(item), shown.size() - y));
      checker.judge(item, {std::nullopt, {page.begin(), page.end()}, all.cgram});
    }
    item.clean_in_capitals = capitals_help && !item.clean;
    item.text = item.is_format
                    ? codes_of(as_in_sample(take(stored_lines(item).size()), shown), item, display)
                    : codes_of(shown, item, display);
  }
}

}  // namespace lcdglyph::detail
