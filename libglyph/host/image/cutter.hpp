// What every way of cutting a picture needs: its options, its messages, and shades as patterns.
#pragma once

#include "host/image/ink.hpp"
#include "host/image/screenshot.hpp"
#include "host/image/tiles.hpp"

namespace lcdglyph::detail {

/// Cells side by side, in dots.
struct CellGrid {
  Extent cells;
  int rows;  ///< Of dots in a cell.
  Extent gap = {};

  Extent extent() const {
    return {cells.width * (cell_width + gap.width) - gap.width,
            cells.height * (rows + gap.height) - gap.height};
  }
};

struct Cutter {
  const Picture& picture;
  const TileOptions& options;
  const Place& file;
  Diagnostics& warnings;

  int rows() const { return row_count(options.cell_or_usual()); }

  std::string spelt(std::string_view option, std::string_view value = "") const {
    return options.spell(option, value);
  }

  void warn(const std::string& message) const;
  void warn_if_close(Polarity polarity) const;

  /// The picture's size is the subject of `predicate`.
  [[noreturn]] void refuse(const std::string& predicate) const;
  [[noreturn]] void refuse_size(const std::string& advice) const;

  /// `ink_of`, with a warning if ink and ground were hard to tell apart.
  InkMap checked_ink(const Picture& part, const std::optional<GlyphGrid>& glyphs = {}) const;

  /// Thresholded or dithered.
  InkMap two_toned(InkMap ink) const;

  /// The cells of the grid, with a pixel laid on each dot from `left` and `top`.
  Tiles cut(InkMap ink, const CellGrid& grid, int left = 0, int top = 0) const;

  /// Refuses cells that are taller than those asked for.
  Tiles cut(const std::vector<DotGrid>& grids) const;

  void refuse_if_too_tall(Extent dots) const;
};

/// Sprites or frames, row by row.
Tiles cut_sheet(const Cutter& cutter);

}  // namespace lcdglyph::detail
