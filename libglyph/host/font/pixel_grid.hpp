// Pixel fonts that were saved as outlines: finding their grid, and reading their dots back.
#pragma once

#include <optional>

#include "host/font/placement.hpp"

namespace lcdglyph::detail {

/// The face's dots, if its glyphs are squares on a grid: joined up, or apart as on a display, in
/// which case they may be round too. The face must outlive the result.
std::optional<DotSource> pixel_font_dots(const Face& face);

}  // namespace lcdglyph::detail
