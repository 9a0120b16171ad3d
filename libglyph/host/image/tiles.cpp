#include "host/image/tiles.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "host/base/extent.hpp"
#include "host/base/limits.hpp"
#include "host/image/ink.hpp"
#include "host/image/sheet_layout.hpp"

namespace lcdglyph::detail {
namespace {

/// On every module that we list, the space between two cells is about one dot.
constexpr Extent gap_on_display{1, 1};

/// Cells side by side, in dots.
struct CellGrid {
  Extent cells;
  int rows;
  Extent gap;

  Extent extent() const {
    return {cells.width * (cell_width + gap.width) - gap.width,
            cells.height * (rows + gap.height) - gap.height};
  }
};

/// Where to start a window of `window` lines: in the middle, or as near to it as holds all the ink.
std::optional<int> window_start(const std::vector<bool>& inked, int window, int preferred) {
  const int first = std::find(inked.begin(), inked.end(), true) - inked.begin();
  const int end = inked.rend() - std::find(inked.rbegin(), inked.rend(), true);
  if (end - first > window) return std::nullopt;
  return end == 0 ? preferred : std::clamp(preferred, end - window, first);
}

class TileCutter {
 public:
  TileCutter(const Picture& picture, const TileOptions& options, const Place& file,
             Diagnostics& warnings)
      : picture_(picture),
        options_(options),
        file_(file),
        warnings_(warnings),
        edges_(find_edges(picture)) {
    for (const Edges& edges : edges_) {
      for (Lattice& lattice : find_lattices(picture, edges)) {
        const bool lossless = !lattice.lined && edges.tolerance == 0;
        if (!art_ && (lattice.evident || lossless)) art_ = lattice;
        lattices_.push_back(std::move(lattice));
      }
    }
    std::stable_partition(lattices_.begin(), lattices_.end(),
                          [](const Lattice& lattice) { return lattice.whole; });
  }

  Tiles sheet() const {
    for (const Lattice& lattice : lattices_) {
      if (!lattice.lined || !lattice.evident || options_.scale) continue;
      const Picture dots = dots_of(picture_, lattice);
      TileOptions in_dots = options_;
      in_dots.scale = 1;
      if (const auto layout = find_sheet_layout(find_edges(dots), in_dots)) {
        return sprites(dots, *layout);
      }
    }
    if (const auto layout = find_sheet_layout(edges_, options_)) return sprites(picture_, *layout);
    if (options_.cells)
      refuse(fmt::format("is not a sheet of {} cells", extent_name(*options_.cells)));
    refuse_size(options_.gap
                    ? fmt::format("check {} and {}", spelt("gap"), spelt("margin"))
                    : fmt::format("give {}, or {} to scale it", spelt("gap"), spelt("cells")));
  }

  Tiles across_cells(Extent cells) const {
    const CellGrid grid{cells, height(), options_.gap.value_or(gap_on_display)};
    if (auto tiles = exactly(grid)) return std::move(*tiles);
    if (auto tiles = exactly({cells, height(), {}})) return std::move(*tiles);
    if (auto tiles = cells.height == 1 ? exactly({cells, height() - 1, {}}) : std::nullopt) {
      return std::move(*tiles);
    }
    return scaled(grid);
  }

  Tiles single() const {
    const CellGrid grid{{1, 1}, height(), {}};
    for (const int rows : {height(), height() - 1, 8, 7}) {
      if (auto tiles = exactly({{1, 1}, rows, {}})) return std::move(*tiles);
    }
    const Picture dots = art_ ? dots_of(picture_, *art_) : picture_;
    refuse_other_cells(dots.extent());
    const bool shaped_as_cell = picture_.width() * height() == picture_.height() * cell_width;
    if (auto tiles = shaped_as_cell ? std::nullopt : cropped(dots)) return std::move(*tiles);
    if (picture_.width() > 2 * picture_.height() || picture_.height() > 4 * picture_.width()) {
      refuse_size(fmt::format("give {} with {}, or {} to scale it", spelt("sheet", "true"),
                              spelt("gap"), spelt("cells")));
    }
    warnings_.push_back({Severity::warning, file_,
                         fmt::format("scaled {} down to one cell; {} would keep more of it",
                                     extent_name(picture_.extent()), spelt("cells"))});
    return scaled(grid);
  }

 private:
  int height() const { return row_count(options_.cell_or_usual()); }

  std::string spelt(std::string_view option, std::string_view value = "") const {
    return options_.spell(option, value);
  }

  [[noreturn]] void refuse(const std::string& why) const {
    throw Error(file_, fmt::format("{} {}", extent_name(picture_.extent()), why));
  }

  [[noreturn]] void refuse_size(std::string_view advice) const {
    refuse(fmt::format("is not a whole number of {} cells; {}", cell_name(options_.cell_or_usual()),
                       advice));
  }

  /// Pixel art that was drawn for a taller cell, or for several, would only be spoilt by scaling.
  void refuse_other_cells(Extent dots) const {
    constexpr int most_cells = 32;
    if (dots.width == cell_width && (dots.height == 10 || dots.height == tallest_cell)) {
      refuse(fmt::format("is a 5x10 pattern; give {}, or {} to scale it", spelt("cell", "5x10"),
                         spelt("cells", "1x1")));
    }
    const Extent cells{dots.width / cell_width, dots.height / height()};
    const bool is_art = !art_ || art_->evident;
    if (is_art && CellGrid{cells, height(), {}}.extent() == dots && cells.width != cells.height &&
        cells.width * cells.height <= most_cells) {
      refuse(fmt::format("holds {} cells; give {} for a pattern from each, or {} for one picture",
                         extent_name(cells), spelt("sheet", "true"),
                         spelt("cells", extent_name(cells))));
    }
  }

  void warn_if_close(Polarity polarity) const {
    if (!polarity.close || options_.invert) return;
    warnings_.push_back({Severity::warning, file_,
                         fmt::format("read as {}, which was a close call; {} lights the other tone",
                                     polarity.light_ink ? "light on dark" : "dark on light",
                                     spelt("invert", "true"))});
  }

  InkMap checked_ink(const Picture& picture, const std::optional<GlyphGrid>& grid = {}) const {
    Inking inking = ink_of(picture, grid);
    warn_if_close(inking.polarity);
    return std::move(inking.map);
  }

  /// The colour around the dots, if there is too much of it to be a grid line.
  std::optional<Colour> margin_of(const Lattice& lattice) const {
    if (lattice.lined || std::min(lattice.x.front(), lattice.y.front()) == 0) return std::nullopt;
    const bool is_wide = 3 * lattice.x.front() >= lattice.dot_side;
    return is_wide ? std::optional(picture_.at(0, 0)) : std::nullopt;
  }

  InkMap to_dots(InkMap ink) const {
    return options_.dither ? dithered(std::move(ink)) : thresholded(std::move(ink));
  }

  /// The cells of the grid, with the dots laid on it from `left` and `top`.
  Tiles cut(const InkMap& dots, const CellGrid& grid, int left = 0, int top = 0) const {
    Tiles tiles{grid.cells.width};
    for (int row = 0; row < grid.cells.height; ++row) {
      for (int column = 0; column < grid.cells.width; ++column) {
        tiles.patterns.push_back(tile(dots, column * (cell_width + grid.gap.width) - left,
                                      row * (grid.rows + grid.gap.height) - top, grid.rows));
      }
    }
    return tiles;
  }

  Pattern tile(const InkMap& dots, int left, int top, int rows) const {
    Pattern pattern(options_.cell_or_usual());
    for (int y = std::max(0, -top); y < std::min(rows, dots.height() - top); ++y) {
      for (int x = std::max(0, -left); x < std::min(cell_width, dots.width() - left); ++x) {
        pattern.set(x, y, (dots.at(left + x, top + y) != 0) != options_.invert);
      }
    }
    return pattern;
  }

  /// If the picture, or the pixel art in it, has just the dots of the grid.
  std::optional<Tiles> exactly(const CellGrid& grid) const {
    const auto cut_dots = [&](const Picture& dots, std::optional<Colour> margin) {
      const bool is_glyph = grid.cells == Extent{1, 1};
      const auto glyphs = is_glyph ? std::optional(GlyphGrid{grid.rows, margin}) : std::nullopt;
      return cut(to_dots(checked_ink(dots, glyphs)), grid);
    };
    if (picture_.extent() == grid.extent()) return cut_dots(picture_, std::nullopt);
    for (const Lattice& lattice : lattices_) {
      if (lattice.dots() == grid.extent()) {
        return cut_dots(dots_of(picture_, lattice), margin_of(lattice));
      }
    }
    return std::nullopt;
  }

  /// If the drawing is small enough for one cell once its surroundings are gone.
  std::optional<Tiles> cropped(const Picture& picture) const {
    Inking inking = ink_of(picture);
    const InkMap dots = to_dots(std::move(inking.map));
    std::vector<bool> columns(dots.width());
    std::vector<bool> rows(dots.height());
    for (int y = 0; y < dots.height(); ++y) {
      for (int x = 0; x < dots.width(); ++x) {
        if (dots.at(x, y) != 0) columns[x] = rows[y] = true;
      }
    }
    const auto left = window_start(columns, cell_width, (dots.width() - cell_width) / 2);
    const auto top = window_start(rows, height(), std::max(0, (dots.height() - height()) / 2));
    if (!left || !top) return std::nullopt;
    warn_if_close(inking.polarity);
    return cut(dots, {{1, 1}, height(), {}}, -*left, -*top);
  }

  /// As large as fits, in the middle. Pixel art grows by a whole factor where one is near.
  Tiles scaled(const CellGrid& grid) const {
    const InkMap ink =
        art_ && art_->evident ? checked_ink(dots_of(picture_, *art_)) : checked_ink(picture_);
    const Extent room = grid.extent();
    double factor = std::min(1.0 * room.width / ink.width(), 1.0 * room.height / ink.height());
    if (std::floor(factor) >= 0.75 * factor) factor = std::floor(factor);
    const auto grown = [&](int size) { return std::max<int>(1, std::lround(size * factor)); };
    const Extent size{grown(ink.width()), grown(ink.height())};
    return cut(to_dots(resized(ink, size)), grid, (room.width - size.width) / 2,
               (room.height - size.height) / 2);
  }

  Tiles sprites(const Picture& picture, const SheetLayout& layout) const {
    if (layout.cells.width * layout.cells.height > int{limits::patterns}) {
      refuse(fmt::format("holds more than the limit of {} patterns", limits::patterns));
    }
    if (layout.guessed && !options_.cells) {
      warnings_.push_back(
          {Severity::warning, file_,
           fmt::format("read as {} cells, as with {} and {}", extent_name(layout.cells),
                       spelt("gap", std::to_string(layout.gap.width)),
                       spelt("margin", std::to_string(layout.margin.width)))});
    }
    return cut(to_dots(checked_ink(dots_of(picture, layout.lattice()), GlyphGrid{layout.rows})),
               {layout.cells, layout.rows, {}});
  }

  const Picture& picture_;
  const TileOptions& options_;
  const Place& file_;
  Diagnostics& warnings_;
  std::vector<Edges> edges_;
  std::vector<Lattice> lattices_;  ///< Those that cover the whole picture first.
  std::optional<Lattice> art_;     ///< The coarsest that can be trusted without knowing its size.
};

}  // namespace

Tiles cut_tiles(const Picture& picture, const TileOptions& options, const Place& file,
                Diagnostics& warnings) {
  const TileCutter cutter(picture, options, file, warnings);
  if (options.sheet) return cutter.sheet();
  return options.cells ? cutter.across_cells(*options.cells) : cutter.single();
}

}  // namespace lcdglyph::detail
