#include "host/image/cutter.hpp"

#include <fmt/core.h>

#include "host/base/extent.hpp"
#include "host/pattern/cell_size.hpp"
#include "host/pattern/dots.hpp"

namespace lcdglyph::detail {

void Cutter::warn(const std::string& message) const {
  warnings.push_back({Severity::warning, file, message});
}

void Cutter::warn_if_close(Polarity polarity) const {
  if (!polarity.close || options.invert) return;
  warn(fmt::format("read as {}, which was a close call; {} lights the other tone",
                   polarity.light_ink ? "light on dark" : "dark on light",
                   spelt("invert", "true")));
}

void Cutter::refuse(const std::string& predicate) const {
  throw Error(file, fmt::format("{} {}", extent_name(picture.extent()), predicate));
}

void Cutter::refuse_size(const std::string& advice) const {
  refuse(fmt::format("is not a whole number of {} cells; {}", cell_name(options.cell_or_usual()),
                     advice));
}

void Cutter::refuse_if_too_tall(Extent dots) const {
  const bool is_tall = dots.width == cell_width && cell_with_rows(dots.height) == Cell::dots_5x10;
  if (!is_tall || dots.height <= rows()) return;
  refuse(fmt::format("is a 5x10 pattern; give {}, or {} to scale it", spelt("cell", "5x10"),
                     spelt("cells", "1x1")));
}

InkMap Cutter::checked_ink(const Picture& part, const std::optional<GlyphGrid>& glyphs) const {
  Inking inking = ink_of(part, glyphs);
  warn_if_close(inking.polarity);
  return std::move(inking.map);
}

InkMap Cutter::two_toned(InkMap ink) const {
  return options.dither ? dithered(std::move(ink)) : thresholded(std::move(ink));
}

Tiles Cutter::cut(InkMap ink, const CellGrid& grid, int left, int top) const {
  const InkMap dots = two_toned(std::move(ink));
  Tiles tiles{grid.cells.width};
  for (int cell = 0; cell < grid.cells.width * grid.cells.height; ++cell) {
    const int first_x = cell % grid.cells.width * (cell_width + grid.gap.width) - left;
    const int first_y = cell / grid.cells.width * (grid.rows + grid.gap.height) - top;
    const auto is_lit = [&](int x, int y) {
      return dots.has(first_x + x, first_y + y) &&
             (dots.at(first_x + x, first_y + y) != 0) != options.invert;
    };
    tiles.patterns.push_back(to_pattern(dots_where(grid.rows, is_lit), options.cell_or_usual()));
  }
  return tiles;
}

Tiles Cutter::cut(const std::vector<DotGrid>& grids) const {
  const Picture& first = grids.front().dots;
  refuse_if_too_tall(first.extent());
  // Side by side, so that ink and ground are judged once for all.
  const CellGrid strip{{static_cast<int>(grids.size()), 1}, first.height()};
  Picture dots(strip.extent().width, strip.rows, {});
  for (int x = 0; x < dots.width(); ++x) {
    const Picture& cell = grids[x / cell_width].dots;
    if (cell.height() != strip.rows)
      refuse("holds cells of different heights; crop it to those that are wanted");
    for (int y = 0; y < strip.rows; ++y) dots.at(x, y) = cell.at(x % cell_width, y);
  }
  const auto differs = [&](Colour dot) { return dot != dots.at(0, 0); };
  if (std::ranges::none_of(dots.values(), differs)) warn_if_close({.close = true});
  return cut(checked_ink(dots, GlyphGrid{strip.rows, grids.front().margin}), strip);
}

}  // namespace lcdglyph::detail
