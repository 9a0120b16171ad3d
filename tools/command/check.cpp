#include "common_options.hpp"
#include "host/base/names.hpp"
#include "host/project/build.hpp"
#include "subcommands.hpp"
#include "terminal.hpp"

namespace lcdglyph::detail {
namespace {

std::string chosen_report_format(const Arguments& arguments) {
  const std::string file = ascii_lower(output_path(arguments));
  const bool is_page = file.ends_with(".html") || file.ends_with(".htm");
  return arguments.text("--format", is_page ? "html" : file.ends_with(".json") ? "json" : "text");
}

Exit run_check(const Arguments& arguments) {
  const ProjectResult result = check_project(
      arguments.text("PROJECT"), chosen_report_format(arguments), chosen_encoding(arguments).name);
  report(result.diagnostics);
  write_result(arguments, result.output);
  return result.passed ? Exit::done : Exit::failed;
}

}  // namespace

Command check_command() {
  return {.name = "check",
          .summary = "Report the strings and screens of a project that do not fit the display",
          .example = "lcdglyph check menu.toml -o translations.html",
          .options = {{"PROJECT", "", "The project file", {}, Count::required},
                      {"--format", "FORMAT", "The report (default by the name after -o, or text)",
                       report_format_names()},
                      output_option(),
                      encoding_option()},
          .run = run_check};
}

}  // namespace lcdglyph::detail
