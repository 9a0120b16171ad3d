// Where the cells of a sprite sheet lie.
#pragma once

#include <optional>

#include "host/image/lattice.hpp"
#include "host/image/tiles.hpp"

namespace lcdglyph::detail {

struct SheetLayout {
  Extent cells;
  int rows = 0;  ///< Of dots in a cell: the cursor's row may be left out.
  int scale = 1;
  Extent gap;  ///< In pixels, as is the margin.
  Extent margin;
  bool guessed = false;  ///< It has a gap or a margin that the options did not give.

  /// The dots of all cells, side by side.
  Lattice lattice() const;
};

/// The layout that suits the options, the picture's size and its edges, if any does.
std::optional<SheetLayout> find_sheet_layout(const std::vector<Edges>& edges,
                                             const TileOptions& options);

}  // namespace lcdglyph::detail
