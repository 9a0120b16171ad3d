// Candidate patterns for a glyph, each with its cost.
#pragma once

#include <vector>

#include "host/pattern/dots.hpp"

namespace lcdglyph::detail {

/// One way to draw a glyph. The lower the cost, the better.
struct Drawing {
  Dots dots = 0;
  float cost = 0;
};

using Drawings = std::vector<Drawing>;

/// Puts the best first, and leaves each pattern once.
void rank(Drawings& drawings);

}  // namespace lcdglyph::detail
