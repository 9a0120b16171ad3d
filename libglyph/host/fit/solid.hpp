// Filled shapes, such as pictograms, which a skeleton would reduce to sticks.
#pragma once

#include "host/fit/drawing.hpp"
#include "host/fit/style.hpp"

namespace lcdglyph::detail {

/// Whether the shape has parts much thicker than a line of dots and than the face's own strokes.
bool is_solid(const Ink& ink, const Style& style);

/// Whether it has more detail than is worth tracing, as a shading pattern has.
bool is_intricate(const Ink& ink);

/// At least one drawing that keeps its area and proportions, on or above the baseline.
Drawings draw_solid(const Ink& ink, const Style& style);

}  // namespace lcdglyph::detail
