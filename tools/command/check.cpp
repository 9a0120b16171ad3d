#include <lcdglyph/host/project.hpp>

#include "common_options.hpp"
#include "host/api/choices.hpp"
#include "output.hpp"
#include "subcommands.hpp"
#include "terminal.hpp"

namespace lcdglyph::detail {
namespace {

Exit run_check(const Arguments& arguments) {
  const auto [result, problems] =
      host::check(arguments.path("PROJECT"), chosen_format(arguments, choices::report_formats()),
                  context_of(arguments));
  report(problems);
  write_result(arguments, result);
  return has_errors(problems) ? Exit::failed : Exit::done;
}

}  // namespace

Command check_command() {
  return {.name = "check",
          .summary = "Report the strings and screens of a project that do not fit the display",
          .example = "lcdglyph check menu.toml -o translations.html",
          .options =
              Options{{"PROJECT", "", "The project file", {}, Count::required}, encoding_option()} +
              output_options(choices::report_formats()),
          .run = run_check};
}

}  // namespace lcdglyph::detail
