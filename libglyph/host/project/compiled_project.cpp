#include "host/project/compiled_project.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>
#include <unordered_set>

#include "host/base/language.hpp"
#include "host/base/quoting.hpp"
#include "host/project/fixed_set.hpp"
#include "host/project/screens.hpp"
#include "host/project/typeset_strings.hpp"
#include "host/unicode/character.hpp"
#include "host/unicode/locale.hpp"

namespace lcdglyph::detail {
namespace {

LadderOptions ladder_options(const Project& project) {
  LadderOptions options = project.ladder;
  if (project.header.fixed) {
    const int most = fixed_slot_count(project.display);
    options.slots = std::min(options.slots.value_or(most), most);
  }
  return options;
}

/// The strings only for want of screens.
std::vector<const CheckedItem*> screens_or_strings(const LanguageBuild& build) {
  using Kind = CheckedItem::Kind;
  const bool has_screens = std::ranges::count(build.items, Kind::screen, &CheckedItem::kind) != 0;
  std::vector<const CheckedItem*> screens;
  for (const CheckedItem& item : build.items) {
    if (item.kind == (has_screens ? Kind::screen : Kind::string)) screens.push_back(&item);
  }
  return screens;
}

}  // namespace

CompiledProject::CompiledProject(Project project, Diagnostics warnings, bool keep_pages)
    : project_(std::move(project)),
      problems_(std::move(warnings)),
      contents_(contents_of(project_)),
      ladders_(ladder_options(project_)) {
  for (const ProjectLanguage& language : project_.languages) {
    builds_.push_back(build_language(project_, language, contents_));
    typeset_strings(builds_.back(), project_, ladders_);
    warn_of_readings(builds_.back());
  }
  compile();
  for (const RunTimeText& text : project_.run_time_text) check_run_time_text(text);
  for (Diagnostic& warning : ladders_.take_warnings()) problems_.push_back(std::move(warning));

  FitChecker checker(project_, ladders_, *compiled_, keep_pages);
  for (LanguageBuild& build : builds_) {
    for (CheckedItem& item : build.items) checker.measure(item);
    for (CheckedItem& screen : assemble_screens(build, project_)) {
      checker.measure(screen);
      build.items.push_back(std::move(screen));
    }
    if (project_.header.fixed) {
      fix_glyphs(build, project_.display, *compiled_, checker);
    } else {
      for (CheckedItem& item : build.items) checker.show(item);
    }
    advise_capitals(build);
  }
  count_flash();
}

void CompiledProject::compile() {
  std::set<char32_t> wanted = characters_of(screen_text(project_));
  for (const LanguageBuild& build : builds_) {
    for (const CheckedItem& item : build.items) {
      for (const char32_t each : to_utf32(item.text + item.sample)) wanted.insert(each);
    }
  }
  wanted.erase(U'\n');
  for (const RunTimeText& text : project_.run_time_text) {
    wanted.insert(text.characters.begin(), text.characters.end());
    for (char32_t ascii = U' '; ascii <= U'~'; ++ascii) wanted.insert(ascii);
  }
  compiled_.emplace(ladders_, std::move(wanted),
                    project_.run_time_text.empty() ? Spellings::composed : Spellings::any);
  if (!project_.header.fixed && compiled_->charset().glyph_count > table::most_glyphs) {
    throw Error(
        {project_.file},
        fmt::format("the charset needs {} glyphs, more than the firmware's limit of {}; part the "
                    "languages or icons among several projects",
                    compiled_->charset().glyph_count, table::most_glyphs));
  }
}

/// What text will arrive is unknown, so this reports what no slot could mend.
void CompiledProject::check_run_time_text(const RunTimeText& text) {
  std::map<std::pair<How, bool>, std::u32string> by_rung;  // And by whether it needs shaping.
  for (const char32_t each : text.characters) {
    const char32_t capital = ladders_.letter_case() == Case::upper ? ladders_.of(each).capital : 0;
    const Ladder& ladder = ladders_.of(capital != 0 ? capital : each);
    if (is_visible(each) && !ladder.pattern && ladder.how > How::cgram)
      by_rung[{ladder.how, goes_by_words(each) && (needs_shaping(each) || !is_letter(each))}] +=
          each;
  }
  if (!text.language.empty() && alphabet(text.language).empty()) {
    problems_.push_back(
        {Severity::warning, text.place,
         fmt::format("the script of {} will be missing: a charset cannot hold it; "
                     "list under \"characters\" the few that a font or [glyphs] draws",
                     text.language)});
  }
  for (const auto& [kind, characters] : by_rung) {
    const auto [how, is_shaped] = kind;
    std::optional<Severity> severity = severity_of(how, project_.rules);
    // A language's rarest signs may never come.
    if (!text.language.empty() && !project_.rules.lowest_rung) {
      severity = how == How::similar ? std::nullopt : std::optional(Severity::warning);
    }
    if (!severity) continue;
    problems_.push_back(
        {*severity, text.place,
         fmt::format(
             "{} will be {}: {}",
             characters.size() == 1 ? describe(characters.front()) : in_quotes(to_utf8(characters)),
             how_name(how),
             is_shaped               ? "firmware does not order or join letters at run time"
             : ladders_.slots() == 0 ? "not in the ROM, and there are no slots"
                                     : "in neither the ROM nor a font")});
  }
}

/// Once for a language, as the reports list them all.
void CompiledProject::warn_of_readings(const LanguageBuild& build) {
  const auto first = std::ranges::find(build.items, true, &CheckedItem::is_guessed);
  if (first == build.items.end() || project_.rules.lowest_rung) return;
  const auto more = std::ranges::count(build.items, true, &CheckedItem::is_guessed) - 1;
  problems_.push_back(
      {Severity::warning, first->phrase->place,
       fmt::format(
           "{} is read as {}{}; a dictionary can be wrong, so look over what `check` lists, "
           "and correct it under [readings.{}]",
           in_quotes(first->phrase->text), in_quotes(first->reading),
           more == 0 ? "" : fmt::format(", and {} more in {} are read", more, build.language),
           primary_language(build.language))});
}

void CompiledProject::advise_capitals(const LanguageBuild& build) {
  std::vector<const CheckedItem*> helped = screens_or_strings(build);
  std::erase_if(helped, [](const CheckedItem* item) {
    return !item->clean_in_capitals || (item->borrowed && item->kind == CheckedItem::Kind::string);
  });
  if (helped.empty()) return;
  const std::string name = in_quotes(helped.front()->name);
  problems_.push_back(
      {Severity::warning, helped.front()->phrase->place,
       fmt::format("in {}, {} not clean as typed, but would be in capitals; give case = \"auto\" "
                   "under [text]",
                   build.language,
                   helped.size() == 1
                       ? name + " is"
                       : fmt::format("{} and {} more are", name, helped.size() - 1))});
}

/// A text that several places share is stored once, and counted where it comes first.
void CompiledProject::count_flash() {
  constexpr std::size_t pointer_bytes = 2;
  std::unordered_set<std::string_view> stored;
  for (LanguageBuild& build : builds_) {
    if (contents_.table_size() != 0)
      build.flash_bytes = pointer_bytes * (contents_.table_size() + 1);
    build.flash_bytes += cgram_address(project_.display.cell, build.fixed_glyphs.size());
    for (const CheckedItem& item : build.items) {
      if (item.kind != CheckedItem::Kind::screen && stored.insert(item.text).second) {
        build.flash_bytes += item.text.size() + 1;
      }
    }
  }
}

Diagnostics CompiledProject::all_problems() const {
  Diagnostics all = problems_;
  for (const LanguageBuild& build : builds_) {
    for (const CheckedItem& item : build.items) {
      all.insert(all.end(), item.problems.begin(), item.problems.end());
    }
  }
  return all;
}

std::size_t CompiledProject::flash_bytes() const {
  std::size_t bytes = charset_bytes();
  for (const LanguageBuild& build : builds_) bytes += build.flash_bytes;
  return bytes;
}

ScreenCount count_screens(const LanguageBuild& build) {
  const std::vector<const CheckedItem*> screens = screens_or_strings(build);
  return {screens.size(),
          static_cast<std::size_t>(std::ranges::count(screens, true, &CheckedItem::clean))};
}

const CheckedItem* worst_item(const LanguageBuild& build) {
  const auto worst = std::ranges::max_element(build.items, {}, [](const CheckedItem& each) {
    return std::tuple(each.kind == CheckedItem::Kind::screen,
                      each.kind == CheckedItem::Kind::string, std::max(each.worst, How::cgram),
                      each.slots_needed, each.worst);
  });
  return worst != build.items.end() ? &*worst : nullptr;
}

}  // namespace lcdglyph::detail
