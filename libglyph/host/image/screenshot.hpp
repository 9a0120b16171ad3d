// Finding the grid of a glyph editor, or the cells of a simulated display, among other things.
#pragma once

#include <optional>
#include <vector>

#include "host/image/picture.hpp"

namespace lcdglyph::detail {

struct DotGrid {
  Picture dots;                  ///< A pixel for each.
  std::optional<Colour> margin;  ///< What lies both between the dots and around them.
  bool complete;                 ///< Every dot, lit or not, shows as a box of its own.
};

/// The cells with the largest dots, in reading order. Where only the lit dots or only the unlit
/// ones show as boxes, one cell of `rows` rows is found at most.
std::vector<DotGrid> find_dot_grids(const Picture& picture, int rows);

}  // namespace lcdglyph::detail
