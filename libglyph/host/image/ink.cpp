#include "host/image/ink.hpp"

#include <algorithm>

#include "host/image/shades.hpp"

namespace lcdglyph::detail {
namespace {

constexpr int half_ink = 128;

/// Resizes the rows and swaps the axes, so that twice resizes the picture.
InkMap resized_and_turned(const InkMap& ink, int width) {
  InkMap turned(ink.height(), width, 0);
  for (int y = 0; y < ink.height(); ++y) {
    for (int x = 0; x < width; ++x) {
      // In units of which an old pixel has `width` and a new one `ink.width()`.
      const int start = x * ink.width();
      const int end = start + ink.width();
      int sum = 0;
      for (int old = start / width; old * width < end; ++old) {
        sum += ink.at(old, y) * (std::min(end, (old + 1) * width) - std::max(start, old * width));
      }
      turned.at(y, x) = (sum + ink.width() / 2) / ink.width();
    }
  }
  return turned;
}

}  // namespace

InkMap resized(const InkMap& ink, Extent size) {
  return resized_and_turned(resized_and_turned(ink, size.width), size.height);
}

InkProfile::InkProfile(const InkMap& ink) : columns(ink.width()), rows(ink.height()) {
  for (int y = 0; y < ink.height(); ++y) {
    for (int x = 0; x < ink.width(); ++x) {
      if (ink.at(x, y) == 0) continue;
      ++columns[x];
      ++rows[y];
    }
  }
}

InkMap thresholded(InkMap ink) {
  constexpr int least_range = 8;  // Less is one shade, with noise.
  Shades shades;
  for (const int shade : ink.values()) shades.add(shade);
  // Thin lines fade as they shrink, so the split may lie low. But what is mostly ink stays ink.
  const int split = shades.range() < least_range ? half_ink : std::min(shades.split(), half_ink);
  for (std::uint8_t& shade : ink.values()) shade = shade >= split ? UINT8_MAX : 0;
  return ink;
}

// Floyd and Steinberg's error diffusion. Pure ink and pure ground take no error, so that outlines
// stay sharp and the ground stays clean.
InkMap dithered(InkMap ink) {
  Raster<int> owed(ink.width() + 2, ink.height() + 1, 0);
  for (int y = 0; y < ink.height(); ++y) {
    for (int x = 0; x < ink.width(); ++x) {
      if (ink.at(x, y) == 0 || ink.at(x, y) == UINT8_MAX) continue;
      const int wanted = ink.at(x, y) + owed.at(x + 1, y) / 16;
      ink.at(x, y) = wanted >= half_ink ? UINT8_MAX : 0;
      const int error = wanted - ink.at(x, y);
      owed.at(x + 2, y) += 7 * error;
      owed.at(x, y + 1) += 3 * error;
      owed.at(x + 1, y + 1) += 5 * error;
      owed.at(x + 2, y + 1) += error;
    }
  }
  return ink;
}

}  // namespace lcdglyph::detail
