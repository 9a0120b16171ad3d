// Icons, from pictures and from icon fonts alike.
#pragma once

#include "host/fit/drawing.hpp"
#include "host/fit/ink.hpp"

namespace lcdglyph::detail {

/// The pixels that the longer side of an icon's ink should have, as a font's capitals do.
constexpr int icon_pixels = 56;

/// Drawings that fill the rows of a capital or all five columns, best first. There must be ink.
Drawings draw_icon(const Ink& icon);

}  // namespace lcdglyph::detail
