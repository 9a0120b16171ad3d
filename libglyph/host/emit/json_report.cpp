// The report of `check` for programs.
#include <nlohmann/json.hpp>

#include "host/emit/reports.hpp"

namespace lcdglyph::detail {
namespace {

using ReportJson = nlohmann::ordered_json;

/// A file's name need not be UTF-8.
std::string dumped(const ReportJson& value) {
  return value.dump(-1, ' ', false, ReportJson::error_handler_t::replace);
}

ReportJson or_null(std::optional<int> number) {
  return number ? ReportJson(*number) : ReportJson();
}

ReportJson problem_json(const Diagnostic& problem) {
  return {{"severity", problem.severity == Severity::error ? "error" : "warning"},
          {"file", problem.place.file},
          {"line", problem.place.line},
          {"column", problem.place.column},
          {"message", problem.message}};
}

ReportJson language_json(const LanguageBuild& build, const CompiledProject& compiled) {
  const CheckedItem* worst = worst_item(build);
  const ScreenCount screens = count_screens(build);
  return {{"language", build.language},
          {"strings", compiled.project().messages.size()},
          {"translated", build.translated},
          {"worst", worst != nullptr ? ReportJson(worst->name) : ReportJson()},
          {"flash_bytes", build.flash_bytes},
          {"screens", screens.all},
          {"clean", screens.clean}};
}

ReportJson item_json(const CheckedItem& item) {
  constexpr const char* kinds[] = {"string", "icon", "screen"};
  const bool is_string = item.kind == CheckedItem::Kind::string;
  return {{"kind", kinds[static_cast<int>(item.kind)]},
          {"name", item.name},
          {"language", item.language},
          {"form", or_null(item.form)},
          {"translated", !is_string || !item.borrowed},
          {"text", is_string ? ReportJson(item.phrase->text) : ReportJson()},
          {"reading", item.reading.empty() ? ReportJson() : ReportJson(item.reading)},
          {"file", item.phrase->place.file},
          {"line", item.phrase->place.line},
          {"width", item.width},
          {"rows", item.rows.size()},
          {"max_width", or_null(item.room.columns)},
          {"max_rows", or_null(item.room.rows)},
          {"slots", item.slots_needed},
          {"how", how_name(item.worst)},
          {"clean", item.clean}};
}

}  // namespace

/// An item a line, each written as it is made: one tree of them all would take ten times the
/// memory.
std::string json_report(const CompiledProject& compiled) {
  const Diagnostics problems = compiled.all_problems();
  std::string report = dumped({{"passed", !has_errors(problems)},
                               {"charset_bytes", compiled.charset_bytes()},
                               {"flash_bytes", compiled.flash_bytes()}});
  report.pop_back();
  const auto add = [&](const ReportJson& item) {
    report += (report.back() == '[' ? "\n" : ",\n") + dumped(item);
  };
  report += ",\n\"languages\":[";
  for (const LanguageBuild& build : compiled.builds()) add(language_json(build, compiled));
  report += "],\n\"problems\":[";
  for (const Diagnostic& problem : problems) add(problem_json(problem));
  report += "],\n\"items\":[";
  for (const LanguageBuild& build : compiled.builds()) {
    for (const CheckedItem& item : build.items) add(item_json(item));
  }
  return report + "]}\n";
}

}  // namespace lcdglyph::detail
