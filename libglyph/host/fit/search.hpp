// The search for the dots that best show a glyph's strokes.
#pragma once

#include "host/fit/drawing.hpp"
#include "host/fit/frame.hpp"
#include "host/fit/stroke.hpp"

namespace lcdglyph::detail {

/// Drawings of a skeleton that has the given pieces and holes, best first.
Drawings draw_strokes(const Skeleton& skeleton, Topology shape, const Frame& frame);

}  // namespace lcdglyph::detail
