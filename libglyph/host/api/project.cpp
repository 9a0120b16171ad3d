#include <lcdglyph/host/project.hpp>

#include "host/api/context.hpp"
#include "host/emit/headers.hpp"
#include "host/emit/reports.hpp"
#include "host/system/mecab.hpp"

namespace lcdglyph::host {

Result<std::string> generate(const std::filesystem::path& project, const Context& context) {
  return generate_as("cpp", project, context);
}

Result<std::string> generate_as(std::string_view format, const std::filesystem::path& project,
                                const Context& context) {
  const detail::HeaderFormat& header = detail::find_format(detail::header_formats, format);
  Diagnostics warnings;
  detail::Project read =
      detail::read_project(project, detail::ContextFiles(context), context, warnings);
  if (header.always_fixed && !read.run_time_text.empty()) {
    throw Error(read.run_time_text.front().place,
                "a Python module has no engine for text that arrives at run time");
  }
  read.header.fixed = read.header.fixed || header.always_fixed;
  read.analyser = detail::mecab_analyser();
  const detail::CompiledProject compiled(std::move(read), std::move(warnings), false);
  Diagnostics problems = compiled.all_problems();
  return {has_errors(problems) ? "" : header.write(compiled), std::move(problems)};
}

Result<std::string> check(const std::filesystem::path& project, std::string_view format,
                          const Context& context) {
  const detail::ReportFormat& report = detail::find_format(detail::report_formats, format);
  Diagnostics warnings;
  detail::Project read =
      detail::read_project(project, detail::ContextFiles(context), context, warnings);
  read.analyser = detail::mecab_analyser();
  const detail::CompiledProject compiled(std::move(read), std::move(warnings), report.shows_pages);
  return {report.write(compiled), compiled.all_problems()};
}

}  // namespace lcdglyph::host
