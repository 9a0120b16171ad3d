// lcdglyph font: patterns from the characters of a font file.
#include "host/font/font.hpp"

#include <fmt/core.h>

#include "common_options.hpp"
#include "host/base/unicode.hpp"
#include "host/charset/language.hpp"
#include "host/font/faults.hpp"
#include "host/font/selection.hpp"
#include "pattern_options.hpp"
#include "subcommands.hpp"
#include "terminal.hpp"

namespace lcdglyph::detail {
namespace {

constexpr int last_face = 0x7FFF;

/// The characters of a range that the font has. A range is a net, so gaps in it only warn.
std::u32string characters_in_range(const std::string& range, const Font& font, const Place& file) {
  const std::optional<std::u32string> asked = parse_ranges(range);
  if (!asked)
    throw UsageError("--range takes code points from low to high, such as U+0410-044F, not " +
                     in_quotes(range));
  std::u32string found;
  std::u32string gaps;
  for (const char32_t character : *asked) (font.has(character) ? found : gaps) += character;
  if (gaps.empty()) return found;
  const std::string message = "the font lacks " + list_characters(gaps);
  if (found.empty()) throw Error(file, message);
  report({Severity::warning, file, message});
  return found;
}

std::u32string chosen_characters(const Arguments& arguments, const Font& font) {
  const Place file{input_name(arguments.text("FILE"))};
  std::u32string characters;
  for (const std::string& text : arguments.all("--chars"))
    characters += drawn_characters(clean_text("--chars", text).text);
  for (const std::string& range : arguments.all("--range"))
    characters += characters_in_range(range, font, file);
  for (const std::string& language : arguments.all("--lang")) characters += alphabet(language);
  characters = without_repeats(std::move(characters));
  if (characters.empty()) throw UsageError("that names no character that can be drawn");
  if (characters.size() > limits::patterns) {
    throw Error(file, fmt::format("{} characters are more than the limit of {}", characters.size(),
                                  limits::patterns));
  }
  return characters;
}

Patterns draw_named(const Font& font, const std::u32string& characters, Diagnostics& warnings) {
  Progress progress("glyphs");
  const std::vector<Pattern> drawn = font.draw(
      characters, warnings, [&](std::size_t done) { progress.update(done, characters.size()); });
  Patterns patterns;
  for (std::size_t i = 0; i < drawn.size(); ++i)
    patterns.push_back({code_point_name(characters[i]), drawn[i]});
  return patterns;
}

Exit run_font(const Arguments& arguments) {
  if (!arguments.has("--chars") && !arguments.has("--range") && !arguments.has("--lang")) {
    throw UsageError("say which characters with --chars, --range or --lang");
  }
  const Font font(arguments.text("FILE"),
                  {.cell = chosen_cell(arguments),
                   .face = arguments.number("--face", 0, last_face).value_or(0),
                   .plain = arguments.has("--plain"),
                   .keep_cursor_row = arguments.has("--keep-cursor-row")});
  Diagnostics warnings;
  const Patterns patterns = draw_named(font, chosen_characters(arguments, font), warnings);
  report(warnings);
  write_patterns(arguments, patterns);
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
      {"--plain", "", "Use FreeType's own rendering of outlines instead of fitting them"}};
  return {.name = "font",
          .summary = "Make patterns from the characters of a font",
          .example = "lcdglyph font DejaVuSans.ttf --lang pl --format arduino",
          .options = own + pattern_output_options(),
          .run = run_font};
}

}  // namespace lcdglyph::detail
