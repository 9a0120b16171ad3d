// The reports that `check` writes.
#pragma once

#include <string>

#include "host/base/output_format.hpp"
#include "host/project/compiled_project.hpp"

namespace lcdglyph::detail {

/// A line for each language, and the totals.
std::string text_report(const CompiledProject& compiled);

std::string json_report(const CompiledProject& compiled);

/// One page that needs no other file and runs no script. The project must have kept its pages.
std::string html_report(const CompiledProject& compiled);

struct ReportFormat : OutputFormat {
  std::string (*write)(const CompiledProject&);
  bool shows_pages = false;
};

constexpr ReportFormat report_formats[] = {{{"text", "*"}, text_report},
                                           {{"json", ".json"}, json_report},
                                           {{"html", ".html .htm"}, html_report, true}};

/// The cells of the summary that the text and the page share. The first row is the heading.
std::vector<std::vector<std::string>> summary_rows(const CompiledProject& compiled);

/// "3 errors, 1 warning".
std::string problem_totals(const Diagnostics& problems);

}  // namespace lcdglyph::detail
