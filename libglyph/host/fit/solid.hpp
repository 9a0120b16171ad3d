// Filled shapes, such as pictograms, which a skeleton would reduce to sticks.
#pragma once

#include "host/fit/drawing.hpp"
#include "host/fit/style.hpp"

namespace lcdglyph::detail {

/// Whether the shape has parts much thicker than a line of dots and than the face's own strokes.
bool is_solid(const Ink& ink, const Style& style);

/// Whether it has more detail than is worth tracing, as a shading pattern has.
bool is_intricate(const Ink& ink);

/// The lines of dots that a shape may take along one axis.
struct LineAllowance {
  float natural;  ///< How many, if nothing else mattered.
  float growth;   ///< How many more it may take to keep its features.
  float middle;   ///< The line that they lie around.
};

/// At least one drawing on or above the baseline. Sizes, edges and thresholds are tried for the one
/// that is least grey and keeps the shape's silhouette.
Drawings draw_solid(const Ink& ink, const LineAllowance& across, const LineAllowance& down);

/// As large and as high as the font has it, unless it must shrink to fit.
Drawings draw_solid(const Ink& ink, const Style& style);

}  // namespace lcdglyph::detail
