// lcdglyph convert: patterns from any format to any other.
#include <lcdglyph/host/convert.hpp>

#include "common_options.hpp"
#include "host/api/choices.hpp"
#include "output.hpp"
#include "subcommands.hpp"
#include "terminal.hpp"

namespace lcdglyph::detail {
namespace {

/// A picture may get advice that only `image` can take.
std::string spell_for_convert(std::string_view name, std::string_view value) {
  const bool is_ours = name == "from" || name == "cell" || name == "encoding";
  return (is_ours ? "" : "lcdglyph image's ") + spell_flag(name, value);
}

Exit run_convert(const Arguments& arguments) {
  host::Context context = context_of(arguments);
  context.spell_option = spell_for_convert;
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
