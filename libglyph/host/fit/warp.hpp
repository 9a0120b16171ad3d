// One axis of a glyph, laid on the grid.
#pragma once

#include <vector>

#include "host/fit/ink.hpp"

namespace lcdglyph::detail {

/// Takes pixels to dots: straight between its pins, and flat beyond them.
struct Warp {
  struct Pin {
    float pixel;
    float dot;
  };

  std::vector<Pin> pins;  ///< In order. The first and last are on whole lines.
  float cost = 0;         ///< For bending the glyph.

  float operator()(float pixel) const;

  /// Dots for each pixel there.
  float slope(float pixel) const { return ((*this)(pixel + 1) - (*this)(pixel - 1)) / 2; }

  Lines lines() const {
    return {static_cast<int>(pins.front().dot), static_cast<int>(pins.back().dot)};
  }
};

// Inline, since every sample of every trial goes through it.
inline float Warp::operator()(float pixel) const {
  if (pixel <= pins.front().pixel) return pins.front().dot;
  for (std::size_t i = 1; i < pins.size(); ++i) {
    const Pin& before = pins[i - 1];
    if (pixel < pins[i].pixel) {
      return before.dot +
             (pins[i].dot - before.dot) * (pixel - before.pixel) / (pins[i].pixel - before.pixel);
    }
  }
  return pins.back().dot;
}

using Warps = std::vector<Warp>;

/// An even spread of some pixels over some lines.
inline Warp spread(Span pixels, Lines lines, float cost = 0) {
  return {{{pixels.low, static_cast<float>(lines.first)},
           {pixels.high, static_cast<float>(lines.last)}},
          cost};
}

}  // namespace lcdglyph::detail
