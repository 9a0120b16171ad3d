// How badly a pattern of dots shows strokes that have been laid on the grid.
#pragma once

#include <array>

#include "host/fit/drawing.hpp"
#include "host/fit/samples.hpp"

namespace lcdglyph::detail {

/// By the lit corners of a square: 1 top left, 2 top right, 4 bottom left, 8 bottom right.
using SquareCosts = std::array<float, 16>;

// The eye joins lit neighbours by straight links. The mismatch is the squared distance, and the
// angle, from each sample to its nearest link, and back from each link and dot to its nearest
// sample: the first loses no stroke, the second invents none. Both depend only on the four dots
// around each square of the grid, so they are kept as a table of sixteen costs a square, and the
// best of all patterns is found exactly, a row at a time.
class Mismatch {
 public:
  /// The samples are in dots, and lie within the columns and rows.
  Mismatch(const Samples& samples, Lines columns, Lines rows);

  float of(Dots dots) const;

  /// The pattern of least mismatch that reaches the first and last rows.
  Drawing least(bool symmetric) const;

 private:
  /// The squares below row `y`.
  float between(int y, unsigned row, unsigned next_row) const;

  /// The best of the drawings of the rows above, which are in order of cost, with this row added.
  Drawing extend(const Drawings& above, int y, unsigned row) const;

  Lines columns_;
  Lines rows_;
  Dots near_ = 0;  ///< The dots that are close enough to a stroke to be worth trying.
  std::array<std::array<SquareCosts, cell_width>, tallest_cell> squares_{};
};

}  // namespace lcdglyph::detail
