#include <lcdglyph/host/project.hpp>

#include "common_options.hpp"
#include "host/api/choices.hpp"
#include "host/api/depfile.hpp"
#include "host/system/input.hpp"
#include "output.hpp"
#include "subcommands.hpp"
#include "terminal.hpp"

namespace lcdglyph::detail {
namespace {

Exit run_generate(const Arguments& arguments) {
  const std::string format = chosen_format(arguments, choices::header_formats());
  const std::filesystem::path header = output_path(arguments);
  const std::filesystem::path depfile = arguments.path("--depfile");
  if (arguments.has("--depfile") &&
      (header.empty() || depfile.empty() || header == "-" || same_file(header, depfile))) {
    throw UsageError("--depfile needs -o, with another file");
  }
  const auto [source, problems] =
      host::generate_as(format, arguments.path("PROJECT"), context_of(arguments));
  report(problems);
  if (has_errors(problems)) return Exit::failed;
  // The depfile goes first: if it cannot be written, no new header hides that from the build.
  OutputGuard& guard = output_guard();
  if (arguments.has("--depfile"))
    update_file(depfile, reported(depfile_text(header, guard.inputs)), guard);
  update_file(header, source, guard);
  return Exit::done;
}

}  // namespace

Command generate_command() {
  return {.name = "generate",
          .summary = "Check a project, and write its charset, icons and strings as a header",
          .example = "lcdglyph generate menu.toml -o menu.hpp",
          .options = Options{{"PROJECT", "", "The project file", {}, Count::required},
                             {"--depfile", "FILE",
                              "Also list the files that were read, as a rule for Make"},
                             encoding_option()} +
                     output_options(choices::header_formats()),
          .run = run_generate};
}

}  // namespace lcdglyph::detail
