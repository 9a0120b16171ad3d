#include <fmt/core.h>

#include <lcdglyph/host/convert.hpp>

#include "host/api/context.hpp"
#include "host/base/error.hpp"
#include "host/format/formats.hpp"
#include "host/format/mosaic.hpp"
#include "host/format/read_picture.hpp"

namespace lcdglyph::host {
namespace {

void check_options(const PictureOptions& options, OptionSpeller spell) {
  constexpr int most_cells = 160;  // The largest display is 40x4.
  const auto check = [&](std::string_view name, std::optional<Extent> extent, int least, int most) {
    if (!extent) return;
    detail::check_range(spell(name, ""), extent->width, least, most);
    detail::check_range(spell(name, ""), extent->height, least, most);
  };
  check("cells", options.cells, 1, most_cells);
  check("gap", options.gap, 0,
        options.cells ? detail::limits::gap_dots : detail::limits::picture_side);
  check("margin", options.margin, 0, detail::limits::picture_side);
  detail::check_range(spell("scale", ""), options.scale, 1, detail::limits::sheet_scale);
  detail::check_range(spell("slots", ""), options.slots, 0,
                      slot_count(options.cell.value_or(Cell::dots_5x8)));
  if (options.cells && options.cells->width * options.cells->height > most_cells) {
    throw detail::UsageError(
        fmt::format("{} is over the limit of {} cells", spell("cells", ""), most_cells));
  }
}

Tiling fit_slots(const detail::Tiles& tiles, const File& file, const PictureOptions& options,
                 OptionSpeller spell, Diagnostics& warnings) {
  const Rom chosen = options.rom ? *options.rom : Rom();
  const detail::Rom& rom = detail::RomAccess::contents(chosen);
  const int slots = options.slots.value_or(slot_count(tiles.patterns.front().cell()));
  detail::Mosaic mosaic = detail::to_mosaic(tiles.patterns, rom);
  Tiling tiling;
  if (std::ssize(mosaic.slots) > slots) {
    const std::string shortage =
        fmt::format("the picture needs {} slots and has {}", mosaic.slots.size(), slots);
    if (!options.approximate) {
      throw Error({file.name}, fmt::format("{}; give {}, or fewer {}", shortage,
                                           spell("approximate", "true"), spell("cells", "")));
    }
    const std::vector<Pattern> shown = detail::approximated(tiles.patterns, rom, slots);
    for (std::size_t i = 0; i < shown.size(); ++i) {
      tiling.changed_dots += detail::differing_dots(tiles.patterns[i], shown[i]);
    }
    warnings.push_back({Severity::warning,
                        {file.name},
                        fmt::format("{}; it is shown with {} of its dots changed", shortage,
                                    tiling.changed_dots)});
    mosaic = detail::to_mosaic(shown, rom);
  }
  tiling.patterns = detail::named_after(file.name, mosaic.slots, true);
  for (auto row = mosaic.codes.begin(); row != mosaic.codes.end(); row += tiles.columns) {
    tiling.codes.emplace_back(row, row + tiles.columns);
  }
  return tiling;
}

}  // namespace

Result<Tiling> read_picture(const File& file, const PictureOptions& options,
                            const Context& context) {
  check_options(options, context.spell_option);
  Result<Tiling> result;
  const detail::Tiles tiles =
      detail::read_tiles(file,
                         {options.cell, options.sheet, options.cells, options.gap, options.margin,
                          options.scale, options.invert, options.dither, context.spell_option},
                         result.diagnostics);
  result.value = options.cells
                     ? fit_slots(tiles, file, options, context.spell_option, result.diagnostics)
                     : Tiling{detail::named_tiles(tiles, file, options.sheet)};
  return result;
}

}  // namespace lcdglyph::host
