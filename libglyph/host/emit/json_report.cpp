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

ReportJson language_json(const Edition& edition, const Review& review) {
  const Exhibit* worst = worst_exhibit(edition);
  return {{"language", edition.language},
          {"strings", review.project().messages.size()},
          {"translated", edition.translated},
          {"worst", worst != nullptr ? ReportJson(worst->name) : ReportJson()},
          {"flash_bytes", edition.flash_bytes}};
}

ReportJson exhibit_json(const Exhibit& exhibit, const Edition& edition) {
  constexpr const char* kinds[] = {"string", "icon", "screen"};
  const bool is_string = exhibit.kind == Exhibit::Kind::string;
  return {{"kind", kinds[static_cast<int>(exhibit.kind)]},
          {"name", exhibit.name},
          {"language", edition.language},
          {"form", or_null(exhibit.form)},
          {"translated", !is_string || !exhibit.borrowed},
          {"text", is_string ? ReportJson(exhibit.phrase->text) : ReportJson()},
          {"file", exhibit.phrase->place.file},
          {"line", exhibit.phrase->place.line},
          {"width", exhibit.width},
          {"rows", exhibit.rows.size()},
          {"max_width", or_null(exhibit.room.columns)},
          {"max_rows", or_null(exhibit.room.rows)},
          {"slots", exhibit.slots_needed},
          {"how", how_name(exhibit.worst)}};
}

}  // namespace

/// An item a line, each written as it is made: one tree of them all would take ten times the
/// memory.
std::string json_report(const Review& review) {
  const Diagnostics problems = review.all_problems();
  std::string report = dumped({{"passed", count_of(Severity::error, problems) == 0},
                               {"charset_bytes", review.charset_bytes()},
                               {"flash_bytes", review.flash_bytes()}});
  report.pop_back();
  const auto add = [&](const ReportJson& item) {
    report += (report.back() == '[' ? "\n" : ",\n") + dumped(item);
  };
  report += ",\n\"languages\":[";
  for (const Edition& edition : review.editions()) add(language_json(edition, review));
  report += "],\n\"problems\":[";
  for (const Diagnostic& problem : problems) add(problem_json(problem));
  report += "],\n\"items\":[";
  for (const Edition& edition : review.editions()) {
    for (const Exhibit& exhibit : edition.exhibits) add(exhibit_json(exhibit, edition));
  }
  return report + "]}\n";
}

}  // namespace lcdglyph::detail
