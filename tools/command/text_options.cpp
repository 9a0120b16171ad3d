#include "text_options.hpp"

#include <algorithm>

#include "common_options.hpp"
#include "host/api/choices.hpp"
#include "terminal.hpp"

namespace lcdglyph::detail {
namespace {

/// For an option that the library takes to be absent if it is empty.
std::string value_of(const Arguments& arguments, const std::string& key) {
  if (arguments.has(key) && arguments.text(key).empty()) throw UsageError(key + " needs a value");
  return arguments.text(key);
}

std::optional<Case> chosen_case(const Arguments& arguments) {
  if (!arguments.has("--case")) return std::nullopt;
  const std::vector<std::string> names = choices::letter_cases();
  return static_cast<Case>(std::ranges::find(names, arguments.text("--case")) - names.begin());
}

}  // namespace

Options display_options() {
  return {{"--rom", "NAME|FILE", "The character ROM (default a00); see `rom list`"},
          {"--size", "20x4", "Columns and rows; without it, each line is a screen of one row"},
          cell_option(),
          {"--module", "NAME", "A module, in place of --rom and --size"}};
}

host::Display chosen_display(const Arguments& arguments) {
  arguments.exclude("--module", "--rom");
  arguments.exclude("--module", "--size");
  for (const Option& option : display_options()) arguments.exclude("--project", option.key());
  return {.rom = arguments.text("--rom", "a00"),
          .size = value_of(arguments, "--size"),
          .cell = chosen_cell(arguments).value_or(Cell::dots_5x8),
          .module = value_of(arguments, "--module"),
          .glass = arguments.text("--glass")};
}

Options text_options() {
  return Options{{"TEXT", "", "The text; without it or -i, standard input"},
                 {"-i,--input", "FILE", "Read the text from this file"},
                 encoding_option()} +
         display_options() +
         Options{
             {"--project", "FILE", "Take the display, fonts, {icons} and {strings} from a project"},
             {"--charset", "NAME", "Show what firmware with this ready-made charset would",
              choices::charsets()},
             {"--case", "CASE", "Cyrillic and Greek as typed, in capitals, or whichever is clean",
              choices::letter_cases()},
             {"--slots", "N", "How many CGRAM slots the text may use (default all)"},
             {"--font",
              "FILE",
              "A font to go ahead of the built-in one; may repeat",
              {},
              Count::any},
             {"--wrap", "", "Wrap long lines between words, rather than clip them"},
             {"--align", "SIDE", "Where a short line stands", {"left", "center", "right"}},
             {"--romanize", "", "Spell the whole text in ASCII letters"},
             {"--lang", "LANGUAGE", "The text's language: for kanji, romanizing and {strings}"},
             {"--replacement", "CHARACTER", "Shown for what is missing (default ?)"},
             {"--strict", "", "Fail if anything is shown below cgram, or is cut off"},
         };
}

TextJob chosen_text_job(const Arguments& arguments) {
  arguments.exclude("TEXT", "--input");
  arguments.exclude("--charset", "--rom");
  std::vector<std::filesystem::path> fonts;
  for (const std::string& name : arguments.all("--font")) fonts.push_back(to_path(name));
  const std::string align = arguments.text("--align", "left");
  TextJob job{.display = chosen_display(arguments),
              .options = {.project = to_path(value_of(arguments, "--project")),
                          .slots = arguments.number("--slots"),
                          .fonts = fonts,
                          .align = align == "left"    ? Align::left
                                   : align == "right" ? Align::right
                                                      : Align::center,
                          .overflow = arguments.has("--wrap") ? Overflow::wrap : Overflow::clip,
                          .romanize = arguments.has("--romanize"),
                          .language = value_of(arguments, "--lang"),
                          .replacement = value_of(arguments, "--replacement"),
                          .strict = arguments.has("--strict"),
                          .letter_case = chosen_case(arguments),
                          .charset = arguments.text("--charset"),
                          .keep_left = arguments.has("--align")},
              .context = context_of(arguments),
              .text = arguments.text("TEXT"),
              .report = report};
  if (arguments.text("TEXT", "-") == "-") job.file = chosen_input(arguments);
  job.context.on_progress = Progress("lines");
  return job;
}

}  // namespace lcdglyph::detail
