// lcdglyph image: patterns from a picture.
#include <fmt/core.h>

#include "common_options.hpp"
#include "host/base/names.hpp"
#include "host/base/unicode.hpp"
#include "host/format/contact_sheet.hpp"
#include "host/image/mosaic.hpp"
#include "host/image/tiles.hpp"
#include "host/pattern/art.hpp"
#include "pattern_options.hpp"
#include "subcommands.hpp"
#include "terminal.hpp"

namespace lcdglyph::detail {
namespace {

/// The largest display is 40x4.
constexpr int most_picture_cells = 160;

/// Reads "3x2", or "3" for both if `one_will_do`.
std::optional<Extent> chosen_extent(const Arguments& arguments, const std::string& key, int least,
                                    bool one_will_do) {
  if (!arguments.has(key)) return std::nullopt;
  const std::string text = ascii_lower(arguments.text(key));
  const std::size_t cross = text.find('x');
  const int width = parse_int(text.substr(0, cross)).value_or(-1);
  const int height = parse_int(text.substr(cross + 1)).value_or(-1);
  if (std::min(width, height) < least || std::max(width, height) > limits::picture_side ||
      (cross == std::string::npos && !one_will_do)) {
    throw UsageError(fmt::format("{} takes {}, not {}", key,
                                 one_will_do ? "a number, or two as in 3x0" : "a size such as 3x2",
                                 in_quotes(arguments.text(key))));
  }
  return Extent{width, height};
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

TileOptions chosen_tile_options(const Arguments& arguments) {
  constexpr int widest_glass_gap = 8;
  const TileOptions options{.cell = chosen_cell(arguments),
                            .sheet = arguments.has("--sheet"),
                            .cells = chosen_extent(arguments, "--cells", 1, false),
                            .gap = chosen_extent(arguments, "--gap", 0, true),
                            .margin = chosen_extent(arguments, "--margin", 0, true),
                            .scale = arguments.number("--scale", 1, 1000),
                            .invert = arguments.has("--invert"),
                            .dither = arguments.has("--dither")};
  if (!options.cells) return options;
  if (options.cells->width * options.cells->height > most_picture_cells) {
    throw UsageError(fmt::format("--cells is over the limit of {} cells", most_picture_cells));
  }
  if (options.gap && std::max(options.gap->width, options.gap->height) > widest_glass_gap) {
    throw UsageError(fmt::format("with --cells, --gap is at most {} dots", widest_glass_gap));
  }
  return options;
}

std::string tiles_as_art(const std::vector<Pattern>& tiles, std::size_t columns) {
  std::string art;
  for (std::size_t first = 0; first < tiles.size(); first += columns) {
    for (int y = 0; y < tiles[first].height(); ++y) {
      art += '\n';
      for (std::size_t x = 0; x < columns; ++x) art += ' ' + art_row(tiles[first + x].rows()[y]);
    }
    if (first + columns < tiles.size()) art += '\n';
  }
  return art;
}

Mosaic fitted_mosaic(const Arguments& arguments, const Tiles& tiles, const Rom& rom,
                     const Place& file) {
  const int most = slot_count(tiles.patterns.front().cell());
  const int slots = arguments.number("--slots", 0, most).value_or(most);
  Mosaic exact = to_mosaic(tiles.patterns, rom);
  if (std::ssize(exact.slots) <= slots) return exact;
  const std::string shortage =
      fmt::format("the picture needs {} slots and has {}", exact.slots.size(), slots);
  if (!arguments.has("--approximate")) {
    throw Error(file, shortage + "; give --approximate, or fewer --cells");
  }
  const std::vector<Pattern> shown = approximated(tiles.patterns, rom, slots);
  report({Severity::warning, file,
          fmt::format("{}; with {} of its dots changed it looks like this:", shortage,
                      differing_dots(tiles.patterns, shown))});
  fmt::print(stderr, "{}\n\n", tiles_as_art(shown, tiles.columns));
  return to_mosaic(shown, rom);
}

Patterns inverted(Patterns patterns) {
  for (auto& [name, pattern] : patterns) {
    for (int y = 0; y < pattern.height(); ++y) {
      for (int x = 0; x < cell_width; ++x) pattern.set(x, y, !pattern.dot(x, y));
    }
  }
  return patterns;
}

Exit run_image(const Arguments& arguments) {
  check_image_usage(arguments);
  const TileOptions options = chosen_tile_options(arguments);
  const Rom rom = load_rom(arguments.text("--rom", "a00"));
  const std::string path = arguments.text("FILE");
  const Place file{input_name(path)};
  const std::string bytes = read_bytes(path);
  const Picture picture = decode_picture(bytes, file.file);
  if (const auto sheet = options.cells ? std::nullopt : from_contact_sheet(picture, bytes)) {
    write_patterns(arguments, options.invert ? inverted(*sheet) : *sheet);
    return Exit::done;
  }

  Diagnostics warnings;
  const Tiles tiles = cut_tiles(picture, options, file, warnings);
  report(warnings);
  if (!options.cells) {
    write_patterns(arguments, named_after(file.file, tiles.patterns, options.sheet));
    return Exit::done;
  }
  const Mosaic mosaic = fitted_mosaic(arguments, tiles, rom, file);
  CellCodes codes;
  for (auto row = mosaic.codes.begin(); row != mosaic.codes.end(); row += tiles.columns) {
    codes.emplace_back(row, row + tiles.columns);
  }
  write_patterns(arguments, named_after(file.file, mosaic.slots, true), codes);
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
       "Pixels between a sheet's cells; with --cells, dots between them on the glass"},
      {"--margin", "N", "Pixels around a sheet's cells"},
      {"--scale", "N", "Pixels to a dot in a sheet"},
      {"--cells", "WxH", "Spread one picture over this many cells"},
      {"--rom", "NAME|FILE", "With --cells, the ROM whose glyphs need no slot (default a00)"},
      {"--slots", "N", "With --cells, use at most this many slots"},
      {"--approximate", "", "With --cells, change dots to fit the slots, and show the result"}};
  return {.name = "image",
          .summary = "Make patterns from a picture",
          .example = "lcdglyph image logo.png --cells 4x2 --format arduino",
          .options = input + pattern_output_options(),
          .run = run_image};
}

}  // namespace lcdglyph::detail
