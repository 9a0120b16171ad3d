#include "common_options.hpp"
#include "host/base/output.hpp"
#include "host/project/build.hpp"
#include "subcommands.hpp"
#include "terminal.hpp"

namespace lcdglyph::detail {
namespace {

Exit run_generate(const Arguments& arguments) {
  const std::filesystem::path header = output_path(arguments);
  const std::filesystem::path depfile = arguments.text("--depfile");
  if (arguments.has("--depfile") &&
      (header == "-" ||
       std::filesystem::weakly_canonical(std::filesystem::absolute(header)) ==
           std::filesystem::weakly_canonical(std::filesystem::absolute(depfile)))) {
    throw UsageError("--depfile needs -o, with another file");
  }
  const ProjectResult result =
      generate_header(arguments.text("PROJECT"), chosen_encoding(arguments).name);
  if (!report(result.diagnostics)) return Exit::failed;
  // The depfile goes first: if it cannot be written, no new header hides that from the build.
  if (arguments.has("--depfile")) update_file(depfile, depfile_text(header, result.inputs));
  update_file(header, result.output);
  return Exit::done;
}

}  // namespace

Command generate_command() {
  return {
      .name = "generate",
      .summary = "Check a project, and write its charset, icons and strings as a header",
      .example = "lcdglyph generate menu.toml -o menu.hpp",
      .options = {{"PROJECT", "", "The project file", {}, Count::required},
                  output_option(),
                  {"--depfile", "FILE", "Also list the files that were read, as a rule for Make"},
                  encoding_option()},
      .run = run_generate};
}

}  // namespace lcdglyph::detail
