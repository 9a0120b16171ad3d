// lcdglyph image: patterns from a picture.
#include <fmt/core.h>

#include "common_options.hpp"
#include "host/api/choices.hpp"
#include "host/api/find_rom.hpp"
#include "host/api/listings.hpp"
#include "host/base/extent.hpp"
#include "host/base/quoting.hpp"
#include "host/system/process.hpp"
#include "output.hpp"
#include "subcommands.hpp"
#include "terminal.hpp"

namespace lcdglyph::detail {
namespace {

/// Reads "3x2", or "3" for both if `one_will_do`.
std::optional<host::Extent> chosen_extent(const Arguments& arguments, const std::string& key,
                                          bool one_will_do) {
  if (!arguments.has(key)) return std::nullopt;
  const std::string text = ascii_lower(arguments.text(key));
  const auto extent = parse_extent(text);
  if (extent && (one_will_do || text.find('x') != std::string::npos)) return extent;
  throw UsageError(fmt::format("{} takes {}, not {}", key,
                               one_will_do ? "a number, or two as in 3x0" : "a size such as 3x2",
                               in_quotes(arguments.text(key))));
}

void check_image_usage(const Arguments& arguments) {
  arguments.exclude("--cells", "--sheet");
  const auto only_with = [&](const std::string& key, const std::string& mode) {
    if (arguments.has(key) && !arguments.has(mode)) {
      throw UsageError(fmt::format("{} goes with {}", key, mode));
    }
  };
  for (const char* key : {"--slots", "--approximate"}) only_with(key, "--cells");
  for (const char* key : {"--margin", "--scale"}) only_with(key, "--sheet");
  if (!arguments.has("--cells")) only_with("--gap", "--sheet");
}

Exit run_image(const Arguments& arguments) {
  check_image_usage(arguments);
  const host::Context context = context_of(arguments);
  const host::PictureOptions options{
      .cell = chosen_cell(arguments),
      .invert = arguments.has("--invert"),
      .dither = arguments.has("--dither"),
      .sheet = arguments.has("--sheet"),
      .gap = chosen_extent(arguments, "--gap", true),
      .margin = chosen_extent(arguments, "--margin", true),
      .scale = arguments.number("--scale"),
      .cells = chosen_extent(arguments, "--cells", false),
      .rom = reported(find_rom(arguments.text("--rom", "a00"), context)),
      .slots = arguments.number("--slots"),
      .approximate = arguments.has("--approximate")};
  const host::File file = host::read_file(arguments.path("FILE"), context);
  const host::Tiling tiling = reported(host::read_picture(file, options, context));
  if (tiling.changed_dots > 0) {
    write_message(show_tiling(tiling, *options.rom, options.cell.value_or(Cell::dots_5x8)));
  }
  write_patterns(arguments, tiling.patterns, tiling.codes);
  return Exit::done;
}

}  // namespace

Command image_command() {
  const Options input = {
      {"FILE", "", "A PNG, BMP or JPEG picture", {}, Count::required},
      cell_option(),
      {"--invert", "", "Light the ground instead of the drawing"},
      {"--dither", "", "Show shades as a mix of dots"},
      {"--sheet", "", "Cut a sprite sheet or an animation strip into patterns"},
      {"--gap", "N",
       "Pixels between a sheet's cells; with --cells, dots between them on the display"},
      {"--margin", "N", "Pixels around a sheet's cells"},
      {"--scale", "N", "Pixels to a dot in a sheet"},
      {"--cells", "WxH", "Spread one picture over this many cells"},
      {"--rom", "NAME|FILE", "With --cells, the ROM whose glyphs need no slot (default a00)"},
      {"--slots", "N", "With --cells, use at most this many slots"},
      {"--approximate", "", "With --cells, change dots to fit the slots, and show the result"},
      encoding_option()};
  return {.name = "image",
          .summary = "Make patterns from a picture",
          .example = "lcdglyph image logo.png --cells 4x2 --format arduino",
          .options = input + output_options(choices::pattern_formats()),
          .run = run_image};
}

}  // namespace lcdglyph::detail
