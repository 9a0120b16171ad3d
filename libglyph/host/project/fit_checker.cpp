#include "host/project/fit_checker.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "host/base/quoting.hpp"
#include "host/base/source.hpp"
#include "host/charset/context.hpp"
#include "host/charset/ordered.hpp"
#include "host/text/findings.hpp"
#include "host/unicode/character.hpp"

namespace lcdglyph::detail {
namespace {

/// A string is found by its place, but a screen is the same line in every language.
std::string subject_of(const CheckedItem& item) {
  switch (item.kind) {
    case CheckedItem::Kind::screen:
      return fmt::format("the screen {} in {}", in_quotes(item.name), item.language);
    case CheckedItem::Kind::icon:
      return fmt::format("the icon {}{}", in_quotes(item.name),
                         item.borrowed ? " in " + item.language : "");
    default:
      return in_quotes(item.phrase->text) + (item.borrowed ? " in " + item.language : "");
  }
}

/// Too few slots are no error in themselves, nor is a gap that is left so as not to mislead.
std::optional<Severity> severity_of_crowding(How how, const CheckRules& rules) {
  return severity_of(rules.lowest_rung ? how : std::min(how, How::romanized), rules);
}

/// The engine judges Cyrillic and Greek. A letter of another script must be exact.
bool is_clean(const Shown& shown) {
  if (!shown.clean || shown.how == How::missing) return false;
  if (shown.how <= How::cgram) return true;
  const char32_t character = shown.character;
  return !is_letter(character) || is_cyrillic_or_greek(character);
}

}  // namespace

std::optional<int> wrapping_columns(const Room& room, const Display& display) {
  if (room.rows.value_or(1) == 1) return std::nullopt;
  return room.columns || !display.size ? room.columns : display.size->columns;
}

std::optional<Severity> severity_of(How how, const CheckRules& rules) {
  if (rules.lowest_rung)
    return how > *rules.lowest_rung ? std::optional(Severity::error) : std::nullopt;
  if (how == How::missing) return Severity::error;
  return how > How::cgram ? std::optional(Severity::warning) : std::nullopt;
}

void FitChecker::measure(CheckedItem& item) const {
  const Charset& charset = compiled_.charset();
  const std::optional<Size>& size = project_.display.size;
  const std::optional<int> display_columns = size ? std::optional(size->columns) : std::nullopt;
  Room& room = item.room;
  const bool wraps = wrapping_columns(room, project_.display).has_value();
  const bool own_rows = room.rows.has_value();
  if (!room.columns) room.columns = display_columns;
  if (!room.rows && size) room.rows = size->rows;

  for (const std::string_view line : split_lines(item.sample)) {
    if (!wraps) {
      item.rows.emplace_back(line);
      continue;
    }
    for (const TextRow& row : break_line(compiled_, line, *room.columns, Overflow::wrap)) {
      item.rows.push_back(std::string(row.text).append(row.clipped));
    }
  }
  for (std::size_t y = 0; y < item.rows.size(); ++y) {
    const int width = static_cast<int>(width_in_cells(charset, item.rows[y]));
    item.width = std::max(item.width, width);
    if (item.borrowed || width <= room.columns.value_or(width)) continue;
    item.add_problem(
        project_.rules.too_wide,
        fmt::format("{}{} is {} cells wide; {} {}",
                    item.rows.size() > 1 ? fmt::format("row {} of ", y + 1) : "", subject_of(item),
                    width, room.columns == display_columns ? "the display has" : "its limit is",
                    *room.columns));
  }
  if (!item.borrowed && room.rows && std::ssize(item.rows) > *room.rows) {
    item.add_problem(project_.rules.too_wide,
                     fmt::format("{} takes {} rows{}; {} {}", subject_of(item), item.rows.size(),
                                 wraps ? fmt::format(" of {} cells", *room.columns) : "",
                                 own_rows ? "its limit is" : "the display has", *room.rows));
  }
}

std::size_t FitChecker::page_rows(const CheckedItem& item) const {
  const std::optional<Size>& size = project_.display.size;
  return size ? size->rows_per_controller() : std::max<std::size_t>(1, item.rows.size());
}

void FitChecker::show(CheckedItem& item) {
  std::vector<TextRow> rows;
  bool capitals_serve = true;
  for (const std::string& row : item.rows) {
    rows.push_back({row});
    if (rows.size() < page_rows(item) && &row != &item.rows.back()) continue;
    encode_screen(compiled_, rows, std::nullopt, Align::left, page_);
    judge(item, page_);
    capitals_serve = capitals_serve && (page_.clean || capitals_.would_help(page_));
    item.clean_in_capitals = capitals_serve && (item.clean_in_capitals || !page_.clean);
    rows.clear();
  }
}

void FitChecker::judge(CheckedItem& item, const EncodedScreen& page) {
  std::set<const table::Glyph*> contenders;
  std::string in_need;  // Their characters.
  for (std::size_t y = 0; y < page.rows.size(); ++y) {
    for (const Shown& shown : page.rows[y].characters) {
      item.worst = std::max(item.worst, shown.how);
      if (shown.how != How::rom) judge_character(item, page, y, shown);
      item.clean = item.clean && is_clean(shown);
      if (shown.needs_slot == nullptr || !contenders.insert(shown.needs_slot).second) continue;
      in_need.append(in_need.empty() ? "" : " ").append(shown.text);
    }
  }
  if (std::ssize(contenders) > item.slots_needed) {
    item.slots_needed = static_cast<int>(contenders.size());
    if (item.kind == CheckedItem::Kind::screen) judge_budget(item, in_need);
  }
  if (keep_pages_) add_page(item, page);
}

void FitChecker::judge_character(CheckedItem& item, const EncodedScreen& page, std::size_t row,
                                 const Shown& shown) {
  // With the engine, a borrowed text fares just as it does in the source language.
  if (item.borrowed && !project_.header.fixed) return;
  const char32_t character = shown.character;
  const std::optional<Severity> severity = shown.would_mislead
                                               ? severity_of_crowding(shown.how, project_.rules)
                                               : severity_of(shown.how, project_.rules);
  if (!severity) return;
  const bool is_unset = item.kind == CheckedItem::Kind::screen && goes_by_words(character);
  const char* cause =
      is_unset ? "firmware cannot set its words at run time; make it a string" : nullptr;
  std::string finding =
      shown.how > How::cgram
          ? explain(shown, page, row, ladders_, cause)
          : fmt::format("{} is only {}", ladders_.names().describe(unordered(character)),
                        how_name(shown.how));
  if (shown.how == How::missing && !shown.lost_slot && !is_unset && ladders_.slots() > 0) {
    finding += "; add a font, or draw it under [glyphs]";
  }
  item.add_problem(*severity, fmt::format("in {}, {}", subject_of(item), finding));
}

void FitChecker::judge_budget(CheckedItem& item, const std::string& in_need) const {
  const int budget = std::min(item.budget.value_or(ladders_.slots()), ladders_.slots());
  const auto severity =
      item.budget ? Severity::error : severity_of_crowding(item.worst, project_.rules);
  if (item.slots_needed <= budget || !severity) return;
  item.add_problem(*severity,
                   fmt::format("{} needs {} slots, for {}; {} {}", subject_of(item),
                               item.slots_needed, ladders_.names().spell_out(unordered(in_need)),
                               budget == item.budget ? "its budget is" : "text may use", budget));
}

void FitChecker::add_page(CheckedItem& item, const EncodedScreen& page) const {
  const std::optional<Size>& size = project_.display.size;
  EncodedScreen padded = page;
  if (size && item.kind == CheckedItem::Kind::screen) padded.rows.resize(page_rows(item));
  const int columns = std::max(
      {1, item.width,
       std::min(item.room.columns.value_or(0), size ? size->columns : cells_per_controller)});
  for (EncodedRow& row : padded.rows) {
    const std::size_t blanks = columns - std::min<std::size_t>(columns, row.codes.size());
    const bool stands_right =
        row.text != unordered(row.text) && reads_from_right(to_utf32(row.text));
    row.codes.insert(stands_right ? row.codes.begin() : row.codes.end(), blanks, ' ');
  }
  RenderedScreen& rendered = item.pages.emplace_back(render(padded, project_.display));
  rendered.caption = ladders_.names().spell_out(rendered.caption);
}

}  // namespace lcdglyph::detail
