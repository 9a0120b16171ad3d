// lcdglyph convert: patterns from any format to any other.
#include "common_options.hpp"
#include "pattern_options.hpp"
#include "subcommands.hpp"
#include "terminal.hpp"

namespace lcdglyph::detail {
namespace {

Exit run_convert(const Arguments& arguments) {
  Diagnostics warnings;
  ReadOptions options{.encoding = chosen_encoding(arguments),
                      .format = arguments.text("--from"),
                      .warnings = &warnings};
  if (arguments.has("--cell")) options.cell = chosen_cell(arguments);
  const Patterns patterns = read_patterns(arguments.text("FILE"), options);
  report(warnings);
  write_patterns(arguments, patterns);
  return Exit::done;
}

}  // namespace

Command convert_command() {
  const Options input = {
      {"FILE", "", "Patterns in any format, or a sketch with arrays", {}, Count::required},
      {"--from", "FORMAT", "Needed only if the content misleads", pattern_format_names()},
      {"--cell", "CELL", "Put every pattern in a 5x8 or a 5x10 cell"},
      encoding_option()};
  return {.name = "convert",
          .summary = "Convert patterns from any format to any other",
          .example = "lcdglyph convert old_sketch.ino --format art",
          .options = input + pattern_output_options(),
          .run = run_convert};
}

}  // namespace lcdglyph::detail
