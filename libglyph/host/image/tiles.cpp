#include "host/image/tiles.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "host/base/extent.hpp"
#include "host/fit/icon.hpp"
#include "host/image/cutter.hpp"
#include "host/image/icon_ink.hpp"
#include "host/image/lattice.hpp"

namespace lcdglyph::detail {
namespace {

/// On every module that we list, the space between two cells is about one dot.
constexpr Extent gap_on_display{1, 1};

constexpr Extent one_cell{1, 1};

/// Where to start a window of `window` lines: as near to `preferred` as holds all the ink.
std::optional<int> window_start(const std::vector<int>& inked, int window, int preferred) {
  const auto has_ink = [](int pixels) { return pixels > 0; };
  const int first = std::ranges::find_if(inked, has_ink) - inked.begin();
  const int end = inked.rend() - std::find_if(inked.rbegin(), inked.rend(), has_ink);
  if (end - first > window) return std::nullopt;
  return end == 0 ? preferred : std::clamp(preferred, end - window, first);
}

/// Whether the picture has a cell's proportions, and each dot of such a cell is plainly lit or
/// unlit, as in pixel art that was enlarged smoothly or by an uneven factor.
bool is_blurred_cell(const InkMap& ink, int rows) {
  constexpr double most_distortion = 0.04;
  constexpr int most_blur = 100;  // A lone dot keeps about two thirds of its shade.
  if (std::abs(1.0 * ink.width() * rows / (ink.height() * cell_width) - 1) > most_distortion)
    return false;
  return std::ranges::all_of(resized(ink, {cell_width, rows}).values(), [](int shade) {
    return std::min(shade, UINT8_MAX - shade) <= most_blur;
  });
}

/// Puts one picture in one cell, or across several.
class PictureCutter : Cutter {
 public:
  explicit PictureCutter(const Cutter& cutter) : Cutter(cutter) {
    for (const Edges& edges : find_edges(picture)) {
      for (Lattice& lattice : find_lattices(picture, edges)) {
        const bool lossless = !lattice.lined && edges.tolerance == 0;
        if (!art_ && (lattice.evident || lossless)) art_ = lattice;
        lattices_.push_back(std::move(lattice));
      }
    }
    std::stable_partition(lattices_.begin(), lattices_.end(),
                          [](const Lattice& each) { return each.whole; });
  }

  Tiles across_cells(Extent cells) const {
    const CellGrid grid{cells, rows(), options.gap.value_or(gap_on_display)};
    if (auto tiles = exactly(grid)) return *tiles;
    if (auto tiles = exactly({cells, rows()})) return *tiles;
    if (auto tiles = cells.height == 1 ? exactly({cells, rows() - 1}) : std::nullopt) return *tiles;
    if (cells != one_cell) return scaled(grid);
    const std::vector<DotGrid> grids = find_dot_grids(picture, rows());
    return grids.size() == 1 && grids.front().dots.height() <= rows() ? cut(grids) : reduced();
  }

  Tiles single() const {
    const std::vector<DotGrid> grids = find_dot_grids(picture, rows());
    if (grids.size() > 1) {
      refuse(fmt::format("holds {} cells; give {} for a pattern from each", grids.size(),
                         spelt("sheet", "true")));
    }
    if (!grids.empty() && grids.front().complete) return cut(grids);
    for (const int height : {rows(), rows() - 1, 8, 7}) {
      if (auto tiles = exactly({one_cell, height})) return *tiles;
    }
    if (!grids.empty()) return cut(grids);
    const Picture dots = art_ ? dots_of(picture, *art_) : picture;
    refuse_if_too_tall(dots.extent());
    refuse_if_several_cells(dots.extent());
    const bool shaped_as_cell = picture.width() * rows() == picture.height() * cell_width;
    if (auto tiles = shaped_as_cell ? std::nullopt : cropped(dots)) return *tiles;
    // A strip is more likely a sheet that was not understood than one icon.
    if (picture.width() > 2 * picture.height() || picture.height() > 4 * picture.width()) {
      refuse_size(fmt::format("give {} with {}, or {} to scale it", spelt("sheet", "true"),
                              spelt("gap"), spelt("cells")));
    }
    warn(fmt::format("scaled {} down to one cell; {} would keep more of it",
                     extent_name(picture.extent()), spelt("cells")));
    return reduced();
  }

 private:
  /// Pixel art that was drawn for several cells would only be spoilt by scaling.
  void refuse_if_several_cells(Extent dots) const {
    constexpr int most_cells = 32;
    const Extent cells{dots.width / cell_width, dots.height / rows()};
    const bool is_art = !art_ || art_->evident;
    if (is_art && CellGrid{cells, rows()}.extent() == dots && cells.width != cells.height &&
        cells.width * cells.height <= most_cells && dots.width != dots.height) {
      refuse(fmt::format("holds {} cells; give {} for a pattern from each, or {} for one picture",
                         extent_name(cells), spelt("sheet", "true"),
                         spelt("cells", extent_name(cells))));
    }
  }

  /// The colour around the dots, if there is too much of it to be a grid line.
  std::optional<Colour> margin_of(const Lattice& lattice) const {
    if (lattice.lined || std::min(lattice.x.front(), lattice.y.front()) == 0) return std::nullopt;
    const bool is_wide = 3 * lattice.x.front() >= lattice.dot_side;
    return is_wide ? std::optional(picture.at(0, 0)) : std::nullopt;
  }

  /// If the picture, or the pixel art in it, has just the dots of the grid.
  std::optional<Tiles> exactly(const CellGrid& grid) const {
    const auto cut_dots = [&](const Picture& dots, std::optional<Colour> margin) {
      const auto glyphs =
          grid.cells == one_cell ? std::optional(GlyphGrid{grid.rows, margin}) : std::nullopt;
      return cut(checked_ink(dots, glyphs), grid);
    };
    if (picture.extent() == grid.extent()) return cut_dots(picture, std::nullopt);
    for (const Lattice& lattice : lattices_) {
      if (lattice.dots() == grid.extent())
        return cut_dots(dots_of(picture, lattice), margin_of(lattice));
    }
    return std::nullopt;
  }

  /// If the drawing is small enough for one cell once its surroundings are gone.
  std::optional<Tiles> cropped(const Picture& art) const {
    const Inking inking = ink_of(art);
    const InkProfile inked(two_toned(inking.map));
    const auto left = window_start(inked.columns, cell_width, (art.width() - cell_width) / 2);
    const auto top = window_start(inked.rows, rows(), std::max(0, (art.height() - rows()) / 2));
    if (!left || !top) return std::nullopt;
    warn_if_close(inking.polarity);
    return cut(inking.map, {one_cell, rows()}, -*left, -*top);
  }

  Picture without_enlargement() const {
    return art_ && art_->evident ? dots_of(picture, *art_) : picture;
  }

  /// As large as fits, in the middle. Pixel art grows by a whole factor where one is near.
  Tiles scaled(const CellGrid& grid) const {
    constexpr double most_given_up = 0.25;  // Of its size, for a whole factor.
    const InkMap ink = checked_ink(without_enlargement());
    const Extent room = grid.extent();
    double factor = std::min(1.0 * room.width / ink.width(), 1.0 * room.height / ink.height());
    if (std::floor(factor) >= (1 - most_given_up) * factor) factor = std::floor(factor);
    const auto grown = [&](int size) { return std::max<int>(1, std::lround(size * factor)); };
    const Extent size{grown(ink.width()), grown(ink.height())};
    return cut(resized(ink, size), grid, (room.width - size.width) / 2,
               (room.height - size.height) / 2);
  }

  /// To one cell: redrawn as an icon, unless it is small already or its shades are wanted.
  Tiles reduced() const {
    const Picture art = without_enlargement();
    const Inking inking = ink_of(art);
    const bool fits = art.width() <= cell_width && art.height() <= rows();
    const Ink icon = fits || options.dither || is_blurred_cell(inking.map, rows())
                         ? Ink{}
                         : icon_ink(art, inking.map);
    if (icon.area() == 0) return scaled({one_cell, rows()});
    warn_if_close(inking.polarity);
    const Dots flipped = options.invert ? rectangle(all_columns, {0, usual_baseline}) : 0;
    return {1, {to_pattern(draw_icon(icon).front().dots ^ flipped, options.cell_or_usual())}};
  }

  std::vector<Lattice> lattices_;  ///< Those that cover the whole picture first.
  std::optional<Lattice> art_;     ///< The coarsest that can be trusted without knowing its size.
};

}  // namespace

Tiles cut_tiles(const Picture& picture, const TileOptions& options, const Place& file,
                Diagnostics& warnings) {
  const Cutter cutter{picture, options, file, warnings};
  if (options.sheet) return cut_sheet(cutter);
  return options.cells ? PictureCutter(cutter).across_cells(*options.cells)
                       : PictureCutter(cutter).single();
}

}  // namespace lcdglyph::detail
