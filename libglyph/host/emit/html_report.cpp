// The report of `check` for translators.
//
// A page shows some hundred thousand cells but only a few hundred patterns. So each pattern is a
// style with a small picture, and a cell is an empty element that names its style.
#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "host/base/paths.hpp"
#include "host/base/quoting.hpp"
#include "host/base/source_text.hpp"
#include "host/emit/reports.hpp"
#include "host/preview/palette.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::string_view page_style = R"(
body { margin: 24px; font: 15px/1.4 system-ui, sans-serif; color: #1c1c1e; background: #fff }
table { border-collapse: collapse }
th, td { padding: 2px 24px 2px 0; text-align: left }
section { display: flex; flex-wrap: wrap; gap: 8px 24px; padding: 8px 0 12px;
  border-top: 1px solid #ddd; content-visibility: auto; contain-intrinsic-size: auto 140px }
h3 { width: 100%; margin: 0; font: 600 15px ui-monospace, monospace }
h3 small, .facts { font-weight: 400; color: #666 }
figure { margin: 0; width: min-content; min-width: 240px }
figcaption p { margin: 2px 0; overflow-wrap: anywhere }
.words { white-space: pre-wrap }
.facts, .error, .warning { font-size: 13px }
.error { color: #b3261e }
.warning { color: #8a5a00 }
.borrowed .glass { opacity: .5 }
#problems:checked ~ section:not(.faulty) { display: none }
.glass { width: max-content; margin-bottom: 2px; padding: 6px 3px 4px 6px; border: 4px solid #1c1c1e;
  print-color-adjust: exact }
.glass div { display: flex }
.glass i { display: block; margin: 0 3px 2px 0 }
.glass .over { box-shadow: 0 0 0 2px #e0261e }
)";

/// On the page a dot has this pitch in pixels, one of which is the gap.
constexpr int page_dot_pitch = 3;

/// Translators are shown what is unseen in their text.
std::string html_text(std::string_view text) {
  std::vector<std::string> lines;
  for (const std::string_view line : split_lines(text)) lines.push_back(printable(line));
  return markup_text(join(lines, "\n"));
}

std::string problem_lines(const Diagnostics& problems) {
  std::string lines;
  for (const Diagnostic& problem : problems) {
    lines +=
        fmt::format("<p class={}>{}</p>", problem.severity == Severity::error ? "error" : "warning",
                    html_text(to_string(problem)));
  }
  return lines;
}

class PageWriter {
 public:
  explicit PageWriter(const CompiledProject& compiled)
      : compiled_(compiled), palette_(palette_named(compiled.project().display.glass)) {}

  std::string page() {
    const std::string title = html_text(path_text(to_path(compiled_.project().file).filename()));
    std::string html = summary();
    add_sections(CheckedItem::Kind::screen, "Screens", html);
    add_sections(CheckedItem::Kind::string, "Strings", html);
    add_sections(CheckedItem::Kind::icon, "Icons", html);
    html += "</html>\n";
    // The styles are known only now.
    html.insert(
        0, fmt::format("<!DOCTYPE html>\n<html lang=en>\n<meta charset=utf-8>\n"
                       "<meta name=viewport content=\"width=device-width\">\n<title>{0}</title>\n"
                       "<style>{1}{2}</style>\n<h1>{0}</h1>\n",
                       title, page_style, cell_styles()));
    return html;
  }

 private:
  std::string summary() const {
    std::string table;
    for (const auto& row : summary_rows(compiled_)) {
      const char* tag = table.empty() ? "th" : "td";
      table += "<tr>";
      for (const std::string& cell : row)
        table += fmt::format("<{0}>{1}</{0}>", tag, html_text(cell));
      table += "</tr>\n";
    }
    return fmt::format(
        "<table>\n{}</table>\n<p>{}</p>\n{}\n<input type=checkbox id=problems> "
        "<label for=problems>Show only what has a problem</label>\n",
        table, problem_totals(compiled_.all_problems()),
        problem_lines(compiled_.general_problems()));
  }

  /// What has one name, in every language.
  using Section = std::vector<const CheckedItem*>;

  std::vector<Section> sections(CheckedItem::Kind kind) const {
    std::vector<Section> all;
    std::map<std::string_view, std::size_t> by_name;
    for (const LanguageBuild& build : compiled_.builds()) {
      for (const CheckedItem& item : build.items) {
        const bool same_again =
            kind == CheckedItem::Kind::icon && item.borrowed && !compiled_.project().header.fixed;
        if (item.kind != kind || same_again) continue;
        const auto [entry, is_new] = by_name.try_emplace(item.name, all.size());
        if (is_new) all.emplace_back();
        all[entry->second].push_back(&item);
      }
    }
    return all;
  }

  void add_sections(CheckedItem::Kind kind, std::string_view title, std::string& html) {
    const std::vector<Section> all = sections(kind);
    if (!all.empty()) html += fmt::format("<h2>{}</h2>\n", title);
    for (const Section& section : all) {
      const CheckedItem& first = *section.front();
      const bool faulty = std::ranges::any_of(
          section, [](const CheckedItem* each) { return !each->problems.empty(); });
      html += fmt::format("<section{}><h3>{} <small>{}</small></h3>\n",
                          faulty ? " class=faulty" : "", html_text(first.name),
                          first.message != nullptr ? html_text(first.message->context) : "");
      for (const CheckedItem* item : section) html += figure(*item);
      html += "</section>\n";
    }
  }

  std::string figure(const CheckedItem& item) {
    const auto of_limit = [](std::size_t used, std::optional<int> limit) {
      return limit ? fmt::format("{}/{}", used, *limit) : std::to_string(used);
    };
    const bool is_string = item.kind == CheckedItem::Kind::string;
    const bool untranslated = is_string && item.borrowed;
    const std::string reading =
        item.reading.empty() ? ""
                             : fmt::format("<p class=words>read as <span lang={}>{}</span></p>",
                                           item.language, html_text(item.reading));
    std::string glasses;
    int first_row = 0;
    for (const RenderedScreen& page : item.pages) {
      glasses += glass(page, item.room, first_row);
      first_row += page.rows();
    }
    return fmt::format(
        "<figure{}>{}<figcaption><p class=words lang={} dir=auto>{}</p>{}"
        "<p class=facts><b>{}</b>{}{}, cells {}, rows {}, slots {}</p>{}</figcaption></figure>\n",
        untranslated ? " class=borrowed" : "", glasses,
        untranslated ? compiled_.builds().front().language : item.language,
        is_string ? html_text(item.phrase->text) : "", reading, item.language,
        item.form ? fmt::format(", form {}", *item.form) : "",
        untranslated ? ", not translated" : "", of_limit(item.width, item.room.columns),
        of_limit(item.rows.size(), item.room.rows), of_limit(item.slots_needed, item.budget),
        problem_lines(item.problems));
  }

  /// The cells that pass a limit are ringed.
  std::string glass(const RenderedScreen& page, const Room& room, int first_row) {
    std::string html =
        fmt::format("<div class=glass role=img aria-label=\"{}\">", html_text(page.caption));
    for (int y = 0; y < page.rows(); ++y) {
      html += "<div>";
      for (int x = 0; x < page.columns; ++x) {
        const std::size_t style = styles_.try_emplace(page.at(x, y), styles_.size()).first->second;
        const bool over =
            (room.columns && x >= *room.columns) || (room.rows && first_row + y >= *room.rows);
        html += over ? fmt::format("<i class=\"g{} over\"></i>", style)
                     : fmt::format("<i class=g{}></i>", style);
      }
      html += "</div>";
    }
    return html + "</div>";
  }

  std::string cell_styles() const {
    const int width = cell_width * page_dot_pitch;
    const int height = row_count(compiled_.project().display.cell) * page_dot_pitch;
    std::string css =
        fmt::format(".glass {{ background: #{} }}\n.glass i {{ width: {}px; height: {}px }}\n",
                    hex_colour(palette_.ground), width, height);
    for (const auto& [pattern, style] : styles_) {
      css += fmt::format(
          ".g{} {{ background: url(\"data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' "
          "width='{}' height='{}'%3E{}{}%3C/svg%3E\") }}\n",
          style, width, height, dot_path(pattern, false), dot_path(pattern, true));
    }
    return css;
  }

  std::string dot_path(const Pattern& pattern, bool lit) const {
    std::string path;
    for (int y = 0; y < pattern.height(); ++y) {
      for (int x = 0; x < cell_width; ++x) {
        if (pattern.dot(x, y) != lit) continue;
        // A lit dot all but closes the gap, as it seems to on the glass.
        path += fmt::format("M{0} {1}h{2}v{2}h-{2}z", x * page_dot_pitch, y * page_dot_pitch,
                            page_dot_pitch - (lit ? 0.4 : 1));
      }
    }
    return fmt::format("%3Cpath fill='%23{}' d='{}'/%3E",
                       hex_colour(lit ? palette_.lit : palette_.dark), path);
  }

  const CompiledProject& compiled_;
  const GlassColours& palette_;
  std::map<Pattern, std::size_t> styles_;
};

}  // namespace

std::string html_report(const CompiledProject& compiled) { return PageWriter(compiled).page(); }

}  // namespace lcdglyph::detail
