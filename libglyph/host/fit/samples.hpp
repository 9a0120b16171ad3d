// A skeleton as evenly spaced points, each knowing which way its stroke runs.
#pragma once

#include <vector>

#include "host/fit/stroke.hpp"

namespace lcdglyph::detail {

struct Sample {
  enum class Kind { along, joint, end, dot };

  Point at;
  Point direction;   ///< Of length 1 along a stroke; the other kinds have none.
  float length = 0;  ///< How many dots of the stroke it stands for.
  float nudge = 0;   ///< How many dots to move it right once it is on the grid.
  Kind kind = Kind::along;
};

using Samples = std::vector<Sample>;

/// `scale` is about how many dots a pixel will be.
Samples sample(const Skeleton& skeleton, Point scale);

/// Whether turning them round along an axis would change little, at the size of dots.
bool is_symmetric(const Samples& samples, Axis axis, Point scale);

}  // namespace lcdglyph::detail
