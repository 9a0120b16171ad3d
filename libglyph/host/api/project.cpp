#include <lcdglyph/host/project.hpp>

#include "host/api/context.hpp"
#include "host/emit/headers.hpp"
#include "host/emit/reports.hpp"

namespace lcdglyph::host {
namespace {

detail::CompiledProject compile_project(const std::filesystem::path& path, const Context& context,
                                        bool keep_pages) {
  Diagnostics warnings;
  detail::Project project =
      detail::read_project(path, detail::ContextFiles(context), context, warnings);
  return {std::move(project), std::move(warnings), keep_pages};
}

}  // namespace

Result<std::string> generate(const std::filesystem::path& project, const Context& context) {
  const detail::CompiledProject compiled = compile_project(project, context, false);
  Diagnostics problems = compiled.all_problems();
  const auto write = compiled.project().header.fixed ? detail::fixed_header : detail::engine_header;
  return {has_errors(problems) ? "" : write(compiled), std::move(problems)};
}

Result<std::string> check(const std::filesystem::path& project, std::string_view format,
                          const Context& context) {
  const detail::ReportFormat& report = detail::find_format(detail::report_formats, format);
  const detail::CompiledProject compiled = compile_project(project, context, report.shows_pages);
  return {report.write(compiled), compiled.all_problems()};
}

}  // namespace lcdglyph::host
