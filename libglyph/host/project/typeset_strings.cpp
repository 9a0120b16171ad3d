#include "host/project/typeset_strings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <list>

#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/catalogue/placeholders.hpp"
#include "host/project/fit_checker.hpp"
#include "host/project/format_sample.hpp"
#include "host/project/markup.hpp"
#include "host/project/screens.hpp"
#include "host/text/findings.hpp"

namespace lcdglyph::detail {
namespace {

/// It must not move, as its lines point into it.
struct UnsetString {
  CheckedItem& item;
  std::string written = item.text;
  std::optional<FormatSample> format = {};
  std::vector<Line> lines = {};

  std::string_view typed() const { return format ? format->text() : written; }
};

/// Sets the strings of a build that are in one language.
class StringTypesetter {
 public:
  StringTypesetter(LanguageBuild& build, const Project& project, Ladders& ladders, bool borrowed)
      : build_(build),
        project_(project),
        ladders_(ladders),
        borrowed_(borrowed),
        charset_(ladders),
        typesetter_(
            ladders, charset_,
            project.respell_options(borrowed ? project.languages.front().tag : build.language)) {}

  void set_all() try {
    for (CheckedItem& item : build_.items) {
      if (needs_setting(item)) read(item);
    }
    if (strings_.empty()) return;
    if (project_.header.fixed) {
      share_slots([](const CheckedItem&) { return true; }, screen_text(project_));
    } else {
      for (const ScreenSpec& screen : project_.screens) share_slots_on(screen);
    }
    for (UnsetString& string : strings_) set(string);
  } catch (const NoDictionary& error) {
    // Many strings are set at once, so the one at fault is that into which the error points.
    const auto string = std::ranges::find_if(strings_, [&](const UnsetString& each) {
      return !std::less()(error.typed.data(), each.typed().data()) &&
             std::less()(error.typed.data(), each.typed().data() + each.typed().size());
    });
    throw Error(string->item.phrase->place, error.diagnostic().message);
  }

 private:
  bool needs_setting(const CheckedItem& item) const {
    return item.kind == CheckedItem::Kind::string && item.borrowed == borrowed_ &&
           std::ranges::any_of(to_utf32(item.text),
                               [&](char32_t each) { return typesetter_.changes(each); });
  }

  void read(CheckedItem& item) {
    UnsetString& string = strings_.emplace_back(UnsetString{item});
    unset_[&item] = &string;
    if (item.is_format) string.format.emplace(string.written);
    for (const std::string_view line : split_lines(string.typed())) {
      string.lines.push_back(typesetter_.read(line));
    }
  }

  /// Spells out words of the chosen items until they can all be on the display at once.
  template <class Choose>
  void share_slots(Choose is_chosen, std::string other_text) {
    std::vector<Line*> lines;
    for (const CheckedItem& item : build_.items) {
      if (!is_chosen(item)) continue;
      const auto string = unset_.find(&item);
      if (string == unset_.end()) {
        other_text += '\n' + item.sample;
        continue;
      }
      for (Line& line : string->second->lines) lines.push_back(&line);
    }
    PageFrame frame;
    for (const std::string_view row : split_lines(other_text)) frame.others.push_back({row});
    typesetter_.set(lines, frame);
  }

  void share_slots_on(const ScreenSpec& screen) {
    const std::optional<Size>& size = project_.display.size;
    const std::size_t rows = size ? size->rows_per_controller() : screen.rows.size();
    for (std::size_t first = 0; first < screen.rows.size(); first += rows) {
      std::set<std::string, std::less<>> names;
      const NameLookup note = [&](std::string_view name, bool escaped) {
        if (!escaped) names.emplace(name);
        return "";
      };
      std::string own_text;
      for (std::size_t y = first; y < std::min(first + rows, screen.rows.size()); ++y) {
        own_text += expand_names(screen.rows[y].text, note).text;
      }
      share_slots([&](const CheckedItem& item) { return names.contains(item.name); }, own_text);
    }
  }

  std::vector<SetRow> rows_of(UnsetString& string) {
    PageFrame frame{.columns = wrapping_columns(string.item.room, project_.display),
                    .overflow = Overflow::wrap};
    if (project_.display.size) frame.rows = project_.display.size->rows_per_controller();
    std::vector<Line*> lines;
    for (Line& line : string.lines) lines.push_back(&line);
    std::vector<SetRow> rows;
    for (std::span<Line* const> rest = lines; !rest.empty();) {
      SetPage page = typesetter_.set(rest, frame);
      std::ranges::move(page.rows, std::back_inserter(rows));
      rest = rest.subspan(page.whole_lines);
      if (!rest.empty()) rest.front()->start = page.rest;
    }
    return rows;
  }

  /// With blanks before right-to-left rows, up to the string's own limit or else its widest row.
  std::string aligned(std::span<const SetRow> rows, const Room& room) {
    std::vector<int> widths;
    for (const SetRow& row : rows) {
      widths.push_back(width_in_cells(charset_.compiled().charset(), row.text));
    }
    const std::optional<Size>& size = project_.display.size;
    const int limit = wrapping_columns(room, project_.display).value_or(room.columns.value_or(0));
    const bool scrolls = size && limit > size->columns;
    const int columns = limit == 0 || scrolls ? std::ranges::max(widths) : limit;
    std::vector<std::string> lines;
    for (const SetRow& row : rows) {
      const int blanks = row.right_to_left ? std::max(0, columns - widths[lines.size()]) : 0;
      lines.push_back(std::string(blanks, ' ') + row.text);
    }
    return join(lines, "\n");
  }

  void set(UnsetString& string) {
    CheckedItem& item = string.item;
    const std::vector<SetRow> rows = rows_of(string);
    item.text = string.format ? string.format->format_of(rows) : aligned(rows, item.room);
    if (string.written.ends_with('\n')) item.text += '\n';
    item.sample = string.format ? with_sample_values(item.text) : item.text;
    check_phrase_size(std::max(item.text.size(), item.sample.size()), item.phrase->place);
    if (const auto fault = string.format ? string.format->fault_of(rows) : std::nullopt) {
      add_finding(item, Severity::error, *fault);
    }
    for (const SetRow& row : rows) {
      if (!row.clipped.empty())
        add_finding(item, Severity::error, "a character is wider than a row");
    }
    for (const Line& line : string.lines) {
      for (const Word& word : line.words) judge(word.shown(), item);
    }
  }

  /// Readings are listed in the report, and are problems only below the project's lowest rung.
  void judge(const Word& word, CheckedItem& item) const {
    const bool is_reading = word.form == Word::Form::read || word.form == Word::Form::given;
    if (is_reading && !borrowed_) {
      if (item.reading.empty()) item.reading = ladders_.names().spell_out(item.text);
      item.is_guessed = item.is_guessed || word.form == Word::Form::read;
    }
    if (word.form == Word::Form::romanized) item.clean = false;
    const How how = rung_of(word);
    item.worst = std::max(item.worst, how);
    const std::optional<Severity> severity = severity_of(how, project_.rules);
    if (how > How::cgram && severity && (!is_reading || project_.rules.lowest_rung)) {
      add_finding(item, *severity, explain(word, ladders_));
    }
  }

  /// What is wrong with a borrowed string is said of the source language.
  void add_finding(CheckedItem& item, Severity severity, const std::string& finding) const {
    if (borrowed_) return;
    item.add_problem(severity, fmt::format("in {}, {}", in_quotes(item.phrase->text), finding));
  }

  LanguageBuild& build_;
  const Project& project_;
  Ladders& ladders_;
  bool borrowed_;
  GrowingCharset charset_;
  Typesetter typesetter_;
  std::list<UnsetString> strings_;
  std::map<const CheckedItem*, UnsetString*> unset_;
};

}  // namespace

void typeset_strings(LanguageBuild& build, const Project& project, Ladders& ladders) {
  for (const bool borrowed : {true, false})
    StringTypesetter(build, project, ladders, borrowed).set_all();
}

}  // namespace lcdglyph::detail
