// How much of a box is inked, in constant time.
#pragma once

#include "host/fit/ink.hpp"

namespace lcdglyph::detail {

class Coverage {
 public:
  /// The ink must outlive it.
  explicit Coverage(const Ink& ink);

  /// From 0 to 1. The box's edges may cut pixels.
  float of(Span x, Span y) const;

 private:
  /// The ink above and to the left of a point.
  float up_to(float x, float y) const;

  const Ink& ink_;
  std::vector<float> sums_;  ///< The same for each pixel's top left corner.
};

}  // namespace lcdglyph::detail
