#include "host/project/review.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>
#include <unordered_set>

#include "host/base/unicode.hpp"
#include "host/charset/character.hpp"
#include "host/charset/language.hpp"
#include "host/project/fixed_set.hpp"
#include "host/project/screens.hpp"
#include "host/text/findings.hpp"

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

}  // namespace

Review::Review(Project project, Diagnostics warnings, bool keep_pages)
    : project_(std::move(project)),
      problems_(std::move(warnings)),
      contents_(contents_of(project_)),
      ladders_(ladder_options(project_)) {
  for (const ProjectLanguage& language : project_.languages) {
    editions_.push_back(edition_of(project_, language, contents_));
  }
  compile();
  for (const RunTimeText& text : project_.run_time_text) check_run_time_text(text);
  for (Diagnostic& warning : ladders_.take_warnings()) problems_.push_back(std::move(warning));

  Inspector inspector(project_, ladders_, *compiled_, keep_pages);
  for (Edition& edition : editions_) {
    for (Exhibit& exhibit : edition.exhibits) inspector.measure(exhibit, edition.language);
    for (Exhibit& screen : screens_in(edition, project_)) {
      inspector.measure(screen, edition.language);
      edition.exhibits.push_back(std::move(screen));
    }
    if (project_.header.fixed) {
      fix_glyphs(edition, project_.display, *compiled_, inspector);
    } else {
      for (Exhibit& exhibit : edition.exhibits) inspector.show(exhibit, edition.language);
    }
  }
  count_flash();
}

void Review::compile() {
  std::set<char32_t> wanted = characters_of(screen_text(project_));
  for (const Edition& edition : editions_) {
    for (const Exhibit& exhibit : edition.exhibits) {
      for (const char32_t each : to_utf32(exhibit.text + exhibit.sample)) wanted.insert(each);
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
void Review::check_run_time_text(const RunTimeText& text) {
  std::map<How, std::u32string> by_rung;
  for (const char32_t each : text.characters) {
    const Ladder& ladder = ladders_.of(each);
    if (is_visible(each) && !ladder.pattern && ladder.how > How::cgram) by_rung[ladder.how] += each;
  }
  if (const auto odd = std::ranges::find_if(text.characters, needs_shaping);
      odd != text.characters.end()) {
    problems_.push_back({Severity::warning, text.place, explain_shaping(*odd)});
  }
  if (!text.language.empty() && alphabet(text.language).empty()) {
    problems_.push_back(
        {Severity::warning, text.place,
         fmt::format("the script of {} will be missing: a charset cannot hold it; "
                     "list under \"characters\" the few that a font or [glyphs] draws",
                     text.language)});
  }
  for (const auto& [how, characters] : by_rung) {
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
             ladders_.slots() == 0 ? "not in the ROM, and there are no slots"
                                   : "in neither the ROM nor a font")});
  }
}

/// A text that several places share is stored once, and counted where it comes first.
void Review::count_flash() {
  constexpr std::size_t pointer_bytes = 2;
  std::unordered_set<std::string_view> stored;
  for (Edition& edition : editions_) {
    if (contents_.table_size() != 0)
      edition.flash_bytes = pointer_bytes * (contents_.table_size() + 1);
    edition.flash_bytes += cgram_address(project_.display.cell, edition.fixed_glyphs.size());
    for (const Exhibit& exhibit : edition.exhibits) {
      if (exhibit.kind != Exhibit::Kind::screen && stored.insert(exhibit.text).second) {
        edition.flash_bytes += exhibit.text.size() + 1;
      }
    }
  }
}

Diagnostics Review::all_problems() const {
  Diagnostics all = problems_;
  for (const Edition& edition : editions_) {
    for (const Exhibit& exhibit : edition.exhibits) {
      all.insert(all.end(), exhibit.problems.begin(), exhibit.problems.end());
    }
  }
  return all;
}

std::size_t Review::flash_bytes() const {
  std::size_t bytes = charset_bytes();
  for (const Edition& edition : editions_) bytes += edition.flash_bytes;
  return bytes;
}

const Exhibit* worst_exhibit(const Edition& edition) {
  const auto worst = std::ranges::max_element(edition.exhibits, {}, [](const Exhibit& each) {
    return std::tuple(each.kind == Exhibit::Kind::screen, each.kind == Exhibit::Kind::string,
                      std::max(each.worst, How::cgram), each.slots_needed, each.worst);
  });
  return worst != edition.exhibits.end() ? &*worst : nullptr;
}

std::size_t count_of(Severity severity, const Diagnostics& diagnostics) {
  return std::ranges::count(diagnostics, severity, &Diagnostic::severity);
}

}  // namespace lcdglyph::detail
