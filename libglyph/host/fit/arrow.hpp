// Arrows. In proportion their heads would be a dot at most, so they are drawn as a sign-writer
// would.
#pragma once

#include <optional>

#include "host/fit/ink.hpp"
#include "host/pattern/dots.hpp"

namespace lcdglyph::detail {

/// A shaft and two barbs, if the shape is an arrow that points up, down, left or right.
std::optional<Dots> draw_arrow(const Ink& ink);

}  // namespace lcdglyph::detail
