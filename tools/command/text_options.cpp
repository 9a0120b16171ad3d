#include "text_options.hpp"

#include "common_options.hpp"
#include "host/base/unicode.hpp"
#include "host/charset/language.hpp"
#include "terminal.hpp"

namespace lcdglyph::detail {
namespace {

EncoderOptions chosen_layout(const Arguments& arguments, const Display& display) {
  if (!display.size && (arguments.has("--wrap") || arguments.has("--align"))) {
    throw UsageError("--wrap and --align need --size or --module");
  }
  const std::string align = arguments.text("--align", "left");
  return {.size = display.size,
          .align = align == "left" ? Align::left : align == "right" ? Align::right : Align::center,
          .overflow = arguments.has("--wrap") ? Overflow::wrap : Overflow::clip,
          .romanize = arguments.has("--romanize"),
          .strict = arguments.has("--strict"),
.codes_only = arguments.text("--format") == "raw"};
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
  Display display = arguments.has("--module")
                        ? display_of(find_module(arguments.text("--module")))
                        : Display{load_rom(arguments.text("--rom", "a00"), {}, chosen_encoding(arguments))};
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
             {"--slots", "N", "How many CGRAM slots the text may use (default all)"},
             {"--font", "FILE", "A font to go ahead of the built-in one; may repeat", {}, Count::any},
             {"--wrap", "", "Wrap long lines between words, rather than clip them"},
             {"--align", "SIDE", "Where a short line stands", {"left", "center", "right"}},
             {"--romanize", "", "Spell the whole text in ASCII letters"},
             {"--lang", "LANGUAGE", "The language whose rules romanize the text, such as uk"},
             {"--replacement", "CHARACTER", "Shown for what is missing (default ?)"},
             {"--strict", "", "Fail if anything is shown below cgram, or is cut off"},
         };
}

Ladders chosen_ladders(const Arguments& arguments, const Display& display) {
  LadderOptions options{display.rom, display.cell,
                        arguments.number("--slots", 0, slot_count(display.cell))};
  const auto replacement = parse_character(clean_text("--replacement", arguments.text("--replacement", "?")).text);
  if (!replacement) throw UsageError("--replacement takes one character");
  options.replacement = *replacement;
  if (arguments.has("--lang")) options.language = language_tag(arguments.text("--lang"));
  for (const std::string& path : arguments.all("--font")) options.fonts.push_back({path});
  return Ladders(std::move(options));
}

bool encode_text(const Arguments& arguments, const Display& display, Ladders& ladders,
                 const Encoder::ScreenHandler& handler, const std::function<void(bool passed)>& after_piece) {
  arguments.exclude("TEXT", "--input");
  Encoder encoder(ladders, chosen_layout(arguments, display), handler);
  bool passed = true;
  const auto end_piece = [&] {
    passed = report(encoder.take_diagnostics()) && passed;
    after_piece(passed);
  };
  if (arguments.text("TEXT", "-") != "-") {
    encoder.feed(clean_text("<text>", arguments.text("TEXT"), chosen_encoding(arguments)));
  } else {
    TextReader reader(chosen_input(arguments), chosen_encoding(arguments));
    Progress progress("lines");
    while (std::optional<Source> lines = reader.next()) {
      progress.update(lines->first_line, 0);
      encoder.feed(std::move(*lines));
      end_piece();
    }
  }
  encoder.finish();
  end_piece();
  return passed;
}

}  // namespace lcdglyph::detail
