// From ink to the lines along its middle.
#pragma once

#include "host/fit/stroke.hpp"

namespace lcdglyph::detail {

/// Has the pieces and holes of the ink, and a spur into some of its corners. Points are a pixel
/// apart, and joints are numbered below the ink's size.
Skeleton thin(Ink ink);

}  // namespace lcdglyph::detail
