// Telling a drawing from its ground, and turning shades into dots.
#pragma once

#include <cstdint>

#include "host/image/picture.hpp"
#include "host/image/polarity.hpp"

namespace lcdglyph::detail {

/// 0 is ground, and 255 the strongest ink in the picture.
using InkMap = Raster<std::uint8_t>;

struct Inking {
  InkMap map;
  Polarity polarity;
};

/// The ground may be light, dark or clear. A picture of one colour is as much ink as it is dark.
Inking ink_of(const Picture& picture, const std::optional<GlyphGrid>& grid = {});

/// Each new pixel is the mean of the area that it covers.
InkMap resized(const InkMap& ink, Extent size);

/// Only 0 and 255 remain, parted where the shades fall best into two groups.
InkMap thresholded(InkMap ink);

/// Only 0 and 255 remain, mixed so that each area keeps its shade.
InkMap dithered(InkMap ink);

}  // namespace lcdglyph::detail
