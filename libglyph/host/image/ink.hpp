// Telling a drawing from its ground, and turning shades into dots.
#pragma once

#include <algorithm>
#include <cstdint>

#include "host/image/picture.hpp"
#include "host/image/polarity.hpp"

namespace lcdglyph::detail {

/// 0 is ground, and 255 the strongest ink in the picture.
using InkMap = Raster<std::uint8_t>;

/// A shade for each pixel.
template <typename Shade>
InkMap mapped(const Picture& picture, Shade shade) {
  InkMap map(picture.width(), picture.height(), 0);
  std::ranges::transform(picture.values(), map.values().begin(), shade);
  return map;
}

struct Inking {
  InkMap map;
  Polarity polarity;
};

/// Whether some pixels are clear and others not.
bool has_clear_ground(const Picture& picture);

/// The ground may be light, dark or clear. A picture of one colour is as much ink as it is dark.
Inking ink_of(const Picture& picture, const std::optional<GlyphGrid>& grid = {});

/// Each new pixel is the mean of the area that it covers.
InkMap resized(const InkMap& ink, Extent size);

/// How many pixels have ink in each column, and in each row.
struct InkProfile {
  explicit InkProfile(const InkMap& ink);

  std::vector<int> columns;
  std::vector<int> rows;
};

/// Only 0 and 255 remain, parted where the shades fall best into two groups.
InkMap thresholded(InkMap ink);

/// Only 0 and 255 remain, mixed so that each area keeps its shade.
InkMap dithered(InkMap ink);

}  // namespace lcdglyph::detail
