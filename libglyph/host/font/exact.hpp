// Choosing dots that the font already has, or that FreeType makes, in place of fitted ones.
#pragma once

#include <optional>

#include "host/font/placement.hpp"

namespace lcdglyph::detail {

/// The face must outlive it.
struct ReadyDots {
  DotSource source;
  Origin origin;
};

/// The largest of the face's bitmaps that fit, or else the dots of its outlines if it is a pixel
/// font that fits. A face with nothing but larger bitmaps gives the smallest of them.
std::optional<ReadyDots> exact_dots(const Face& face, int rows);

/// FreeType's hinted rendering, at the largest size whose letters fit above the baseline.
ReadyDots plain_dots(const Face& face);

}  // namespace lcdglyph::detail
