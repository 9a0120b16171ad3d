#include "text_options.hpp"

#include <algorithm>

#include "common_options.hpp"
#include "host/base/unicode.hpp"
#include "host/charset/language.hpp"
#include "host/project/expand.hpp"
#include "terminal.hpp"

namespace lcdglyph::detail {
namespace {

EncoderOptions chosen_layout(const Arguments& arguments, const Display& display) {
  if (!display.size && (arguments.has("--wrap") || arguments.has("--align"))) {
    throw UsageError("--wrap and --align need --size or --module");
  }
  const std::string align = arguments.text("--align", "left");
  return {.size = display.size,
          .align = align == "left"    ? Align::left
                   : align == "right" ? Align::right
                                      : Align::center,
          .overflow = arguments.has("--wrap") ? Overflow::wrap : Overflow::clip,
          .romanize = arguments.has("--romanize"),
          .strict = arguments.has("--strict"),
          .codes_only = arguments.text("--format") == "raw"};
}

Project chosen_project(const Arguments& arguments) {
  if (!arguments.has("--project")) {
    const Display display = chosen_display(arguments);
    return {.display = display, .ladder = {display.rom, display.cell}};
  }
  for (const Option& option : display_options()) arguments.exclude("--project", option.key());
  Diagnostics warnings;
  Project project =
      read_project(arguments.text("--project"), arguments.text("--encoding"), warnings);
  if (arguments.has("--lang")) {
    const std::string tag = language_tag(arguments.text("--lang"));
    if (std::ranges::count(project.languages, tag, &ProjectLanguage::tag) == 0) {
      warnings.push_back(
          {Severity::warning, {project.file}, "no string is translated into " + tag});
    }
  }
  report(warnings);
  return project;
}

LadderOptions chosen_ladder_options(const Arguments& arguments, LadderOptions options) {
  if (arguments.has("--slots"))
    options.slots = arguments.number("--slots", 0, slot_count(options.cell));
  if (arguments.has("--lang")) options.language = language_tag(arguments.text("--lang"));
  if (arguments.has("--replacement")) {
    const auto character =
        parse_character(clean_text("--replacement", arguments.text("--replacement")).text);
    if (!character) throw UsageError("--replacement takes one character");
    options.replacement = *character;
  }
  auto next = options.fonts.begin();
  for (const std::string& path : arguments.all("--font"))
    next = options.fonts.insert(next, {path, {}, side_encoding(arguments)}) + 1;
  return options;
}

}  // namespace

Options display_options() {
  return {{"--rom", "NAME|FILE", "The character ROM (default a00); see `rom list`"},
          {"--size", "20x4", "Columns and rows; without it, each line is a screen of one row"},
          cell_option(),
          {"--module", "NAME", "A module, in place of --rom and --size"}};
}

Display chosen_display(const Arguments& arguments) {
  arguments.exclude("--module", "--rom");
  arguments.exclude("--module", "--size");
  Display display =
      arguments.has("--module")
          ? display_of(find_module(arguments.text("--module")))
          : Display{load_rom(arguments.text("--rom", "a00"), {}, side_encoding(arguments))};
  display.cell = chosen_cell(arguments);
  try {
    if (arguments.has("--size")) display.size = parse_size(arguments.text("--size"));
    check_cell(display);
  } catch (const Error& error) {
    throw UsageError(error.diagnostic().message);
  }
  return display;
}

Options text_options() {
  return Options{{"TEXT", "", "The text; without it or -i, standard input"},
                 {"-i,--input", "FILE", "Read the text from this file"},
                 encoding_option()} +
         display_options() +
         Options{
             {"--project", "FILE", "Take the display, fonts, {icons} and {strings} from a project"},
             {"--slots", "N", "How many CGRAM slots the text may use (default all)"},
             {"--font",
              "FILE",
              "A font to go ahead of the built-in one; may repeat",
              {},
              Count::any},
             {"--wrap", "", "Wrap long lines between words, rather than clip them"},
             {"--align", "SIDE", "Where a short line stands", {"left", "center", "right"}},
             {"--romanize", "", "Spell the whole text in ASCII letters"},
             {"--lang", "LANGUAGE", "Whose rules romanize the text, and whose {strings} are shown"},
             {"--replacement", "CHARACTER", "Shown for what is missing (default ?)"},
             {"--strict", "", "Fail if anything is shown below cgram, or is cut off"},
         };
}

TextJob::TextJob(const Arguments& arguments)
    : arguments_(arguments),
      project_(chosen_project(arguments)),
      ladders_(chosen_ladder_options(arguments, project_.ladder)) {}

Exit TextJob::run(const Encoder::ScreenHandler& handler,
                  const std::function<void(bool passed)>& after_piece) {
  arguments_.exclude("TEXT", "--input");
  Encoder encoder(ladders_, chosen_layout(arguments_, display()), handler);
  const std::string language =
      arguments_.has("--lang") ? language_tag(arguments_.text("--lang")) : "";
  const auto feed = [&](Source lines) {
    if (arguments_.has("--project"))
      lines.text = expand_project_names(lines.text, project_, language);
    encoder.feed(std::move(lines));
  };
  bool passed = true;
  const auto end_piece = [&] {
    passed = report(encoder.take_diagnostics()) && passed;
    after_piece(passed);
  };
  if (arguments_.text("TEXT", "-") != "-") {
    feed(clean_text("<text>", arguments_.text("TEXT"), side_encoding(arguments_)));
  } else {
    TextReader reader(chosen_input(arguments_), chosen_encoding(arguments_));
    Progress progress("lines");
    while (std::optional<Source> lines = reader.next()) {
      progress.update(lines->first_line, 0);
      feed(std::move(*lines));
      end_piece();
    }
  }
  encoder.finish();
  end_piece();
  return passed ? Exit::done : Exit::failed;
}

}  // namespace lcdglyph::detail
