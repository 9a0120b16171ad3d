#include "host/project/inspector.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "host/base/source.hpp"
#include "host/base/unicode.hpp"
#include "host/charset/character.hpp"
#include "host/text/findings.hpp"

namespace lcdglyph::detail {
namespace {

/// A string is found by its place, but a screen is the same line in every language.
std::string subject_of(const Exhibit& exhibit, const std::string& language) {
  switch (exhibit.kind) {
    case Exhibit::Kind::screen:
      return fmt::format("the screen {} in {}", in_quotes(exhibit.name), language);
    case Exhibit::Kind::icon:
      return fmt::format("the icon {}{}", in_quotes(exhibit.name),
                         exhibit.borrowed ? " in " + language : "");
    default:
      return in_quotes(exhibit.phrase->text) + (exhibit.borrowed ? " in " + language : "");
  }
}

void add_problem(Exhibit& exhibit, Severity severity, std::string message) {
  if (std::ranges::count(exhibit.problems, message, &Diagnostic::message) != 0) return;
  exhibit.problems.push_back({severity, exhibit.phrase->place, std::move(message)});
}

}  // namespace

std::optional<Severity> severity_of(How how, const Rules& rules) {
  if (rules.lowest_rung)
    return how > *rules.lowest_rung ? std::optional(Severity::error) : std::nullopt;
  if (how == How::missing) return Severity::error;
  return how > How::cgram ? std::optional(Severity::warning) : std::nullopt;
}

void Inspector::measure(Exhibit& exhibit, const std::string& language) const {
  const Charset& charset = compiled_.charset();
  const std::optional<Size>& size = project_.display.size;
  const std::optional<int> display_columns = size ? std::optional(size->columns) : std::nullopt;
  Room& room = exhibit.room;
  const bool wraps = room.rows.value_or(1) > 1 && (room.columns || size);
  const bool own_rows = room.rows.has_value();
  if (!room.columns) room.columns = display_columns;
  if (!room.rows && size) room.rows = size->rows;

  for (const std::string_view line : split_lines(exhibit.sample)) {
    if (!wraps) {
      exhibit.rows.emplace_back(line);
      continue;
    }
    for (const TextRow& row : break_line(charset, line, *room.columns, Overflow::wrap)) {
      exhibit.rows.push_back(std::string(row.text).append(row.clipped));
    }
  }
  for (std::size_t y = 0; y < exhibit.rows.size(); ++y) {
    const int width = static_cast<int>(width_in_cells(charset, exhibit.rows[y]));
    exhibit.width = std::max(exhibit.width, width);
    if (exhibit.borrowed || width <= room.columns.value_or(width)) continue;
    add_problem(exhibit, project_.rules.too_wide,
                fmt::format("{}{} is {} cells wide; {} {}",
                            exhibit.rows.size() > 1 ? fmt::format("row {} of ", y + 1) : "",
                            subject_of(exhibit, language), width,
                            room.columns == display_columns ? "the display has" : "its limit is",
                            *room.columns));
  }
  if (!exhibit.borrowed && room.rows && std::ssize(exhibit.rows) > *room.rows) {
    add_problem(
        exhibit, project_.rules.too_wide,
        fmt::format("{} takes {} rows{}; {} {}", subject_of(exhibit, language), exhibit.rows.size(),
                    wraps ? fmt::format(" of {} cells", *room.columns) : "",
                    own_rows ? "its limit is" : "the display has", *room.rows));
  }
}

std::size_t Inspector::page_rows(const Exhibit& exhibit) const {
  const std::optional<Size>& size = project_.display.size;
  return size ? size->rows_per_controller() : std::max<std::size_t>(1, exhibit.rows.size());
}

void Inspector::show(Exhibit& exhibit, const std::string& language) {
  std::vector<TextRow> rows;
  for (const std::string& row : exhibit.rows) {
    rows.push_back({row});
    if (rows.size() < page_rows(exhibit) && &row != &exhibit.rows.back()) continue;
    encode_screen(compiled_, rows, std::nullopt, Align::left, page_);
    judge(exhibit, page_, language);
    rows.clear();
  }
}

void Inspector::judge(Exhibit& exhibit, const EncodedScreen& page, const std::string& language) {
  std::vector<const Ladder*> contenders;
  std::string hungry;
  for (std::size_t y = 0; y < page.rows.size(); ++y) {
    for (const Shown& shown : page.rows[y].characters) {
      exhibit.worst = std::max(exhibit.worst, shown.how);
      if (shown.how != How::rom) judge_character(exhibit, page, y, shown, language);
      if (shown.how != How::cgram && !shown.lost_slot) continue;
      const Ladder& ladder = ladders_.of(to_utf32(shown.text).front());
      if (std::ranges::any_of(contenders, [&](const Ladder* each) { return *each == ladder; }))
        continue;
      contenders.push_back(&ladder);
      hungry.append(hungry.empty() ? "" : " ").append(shown.text);
    }
  }
  if (std::ssize(contenders) > exhibit.slots_needed) {
    exhibit.slots_needed = static_cast<int>(contenders.size());
    if (exhibit.kind == Exhibit::Kind::screen) judge_budget(exhibit, hungry, language);
  }
  if (keep_pages_) add_page(exhibit, page);
}

void Inspector::judge_character(Exhibit& exhibit, const EncodedScreen& page, std::size_t row,
                                const Shown& shown, const std::string& language) {
  // With the engine, a borrowed text fares just as it does in the source language.
  if (exhibit.borrowed && !project_.header.fixed) return;
  const char32_t character = to_utf32(shown.text).front();
  const std::optional<Severity> severity = severity_of(shown.how, project_.rules);
  const bool unsupported = needs_shaping(character);
  if (!severity && !unsupported) return;
  std::string finding = unsupported              ? explain_shaping(character)
                        : shown.how > How::cgram ? explain(shown, page, row, ladders_)
                                                 : fmt::format("{} is only {}", describe(character),
                                                               how_name(shown.how));
  if (const auto icon = project_.icon_cell_names.find(character);
      icon != project_.icon_cell_names.end()) {
    finding.replace(0, code_point_name(character).size(), icon->second);
  }
  if (shown.how == How::missing && !shown.lost_slot && !unsupported && ladders_.slots() > 0) {
    finding += "; add a font, or draw it under [glyphs]";
  }
  add_problem(exhibit, severity.value_or(Severity::warning),
              fmt::format("in {}, {}", subject_of(exhibit, language), finding));
}

void Inspector::judge_budget(Exhibit& exhibit, const std::string& hungry,
                             const std::string& language) const {
  const int budget = std::min(exhibit.budget.value_or(ladders_.slots()), ladders_.slots());
  const auto severity =
      exhibit.budget ? Severity::error : severity_of(exhibit.worst, project_.rules);
  if (exhibit.slots_needed <= budget || !severity) return;
  add_problem(exhibit, *severity,
              fmt::format("{} needs {} slots, for {}; {} {}", subject_of(exhibit, language),
                          exhibit.slots_needed, with_icon_names(hungry),
                          budget == exhibit.budget ? "its budget is" : "text may use", budget));
}

void Inspector::add_page(Exhibit& exhibit, const EncodedScreen& page) const {
  const std::optional<Size>& size = project_.display.size;
  EncodedScreen padded = page;
  if (size && exhibit.kind == Exhibit::Kind::screen) padded.rows.resize(page_rows(exhibit));
  const int columns = std::max(
      {1, exhibit.width, std::min(exhibit.room.columns.value_or(0), size ? size->columns : 80)});
  for (EncodedRow& row : padded.rows) row.codes.resize(columns, ' ');
  Glass& glass = exhibit.pages.emplace_back(glass_of(padded, project_.display));
  glass.caption = with_icon_names(glass.caption);
}

std::string Inspector::with_icon_names(std::string_view text) const {
  std::string named;
  for (const char32_t each : to_utf32(text)) {
    const auto icon = project_.icon_cell_names.find(each);
    named += icon != project_.icon_cell_names.end() ? icon->second : to_utf8(each);
  }
  return named;
}

}  // namespace lcdglyph::detail
