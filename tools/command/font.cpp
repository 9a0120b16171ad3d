// lcdglyph font: patterns from the characters of a font file.
#include <lcdglyph/host/convert.hpp>

#include "common_options.hpp"
#include "host/api/choices.hpp"
#include "output.hpp"
#include "subcommands.hpp"
#include "terminal.hpp"

namespace lcdglyph::detail {
namespace {

Exit run_font(const Arguments& arguments) {
  if (!arguments.has("--chars") && !arguments.has("--range") && !arguments.has("--lang")) {
    throw UsageError("say which characters with --chars, --range or --lang");
  }
  const host::FontOptions options{.characters = join(arguments.all("--chars"), "\n"),
                                  .ranges = arguments.all("--range"),
                                  .languages = arguments.all("--lang"),
                                  .cell = chosen_cell(arguments).value_or(Cell::dots_5x8),
                                  .face = arguments.number("--face").value_or(0),
                                  .keep_cursor_row = arguments.has("--keep-cursor-row"),
                                  .plain = arguments.has("--plain")};
  host::Context context = context_of(arguments);
  context.on_progress = Progress("glyphs");
  const host::File font = host::read_file(arguments.path("FILE"), context);
  write_patterns(arguments, reported(host::read_font(font, options, context)));
  return Exit::done;
}

}  // namespace

Command font_command() {
  const Options own = {
      {"FILE", "", "A font: TTF, OTF, TTC, WOFF, BDF, PCF or OTB", {}, Count::required},
      {"--chars", "TEXT", "Draw these characters", {}, Count::any},
      {"--range",
       "RANGE",
       "Draw those that the font has in a range, such as U+0410-044F",
       {},
       Count::any},
      {"--lang", "LANGUAGE", "Draw a language's letters, in both cases", {}, Count::any},
      cell_option(),
      {"--face", "N", "Which font of a collection, or style of a variable font, from 0"},
      {"--keep-cursor-row", "", "Leave the last row blank, for the cursor"},
      {"--plain", "", "Use FreeType's own rendering of outlines instead of fitting them"},
      encoding_option()};
  return {.name = "font",
          .summary = "Make patterns from the characters of a font",
          .example = "lcdglyph font DejaVuSans.ttf --lang pl --format arduino",
          .options = own + output_options(choices::pattern_formats()),
          .run = run_font};
}

}  // namespace lcdglyph::detail
