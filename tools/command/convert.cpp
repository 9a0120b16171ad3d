// lcdglyph convert: patterns from any format to any other.
#include <lcdglyph/host/convert.hpp>

#include "common_options.hpp"
#include "host/api/choices.hpp"
#include "output.hpp"
#include "subcommands.hpp"
#include "terminal.hpp"

namespace lcdglyph::detail {
namespace {

Exit run_convert(const Arguments& arguments) {
  const host::Context context = context_of(arguments);
  const host::PatternOptions options{arguments.text("--from"), chosen_cell(arguments)};
  const host::File file = host::read_file(arguments.path("FILE"), context);
  write_patterns(arguments, reported(host::read_patterns(file, options, context)));
  return Exit::done;
}

}  // namespace

Command convert_command() {
  const Options input = {
      {"FILE", "", "Patterns in any format, or a sketch with arrays", {}, Count::required},
      {"--from", "FORMAT", "Needed only if the content misleads",
       format_names(choices::pattern_formats())},
      {"--cell", "CELL", "Put every pattern in a 5x8 or a 5x10 cell"},
      encoding_option()};
  return {.name = "convert",
          .summary = "Convert patterns from any format to any other",
          .example = "lcdglyph convert old_sketch.ino --format art",
          .options = input + output_options(choices::pattern_formats()),
          .run = run_convert};
}

}  // namespace lcdglyph::detail
