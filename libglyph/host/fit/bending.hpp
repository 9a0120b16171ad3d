// Ways to bend one axis of a glyph so that its stems and bars fall on lines of dots.
#pragma once

#include "host/fit/samples.hpp"
#include "host/fit/warp.hpp"

namespace lcdglyph::detail {

// Each of the axis's few strongest features is pinned to a line nearby, or left to follow its
// neighbours. All such choices are listed, and rated by how far they bend the glyph and how far
// off the lines they leave the rest. That is cheap, and only the best go on to be drawn.

/// The most promising ways to bend the even warps, whose own pins stay. Best first; never none.
Warps bend(const Warps& even, const Samples& samples, Axis axis, bool symmetric);

}  // namespace lcdglyph::detail
