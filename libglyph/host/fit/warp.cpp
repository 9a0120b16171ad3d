#include "host/fit/warp.hpp"

namespace lcdglyph::detail {

float Warp::operator()(float pixel) const {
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

float Warp::slope(float pixel) const { return ((*this)(pixel + 1) - (*this)(pixel - 1)) / 2; }

Lines Warp::lines() const {
  return {static_cast<int>(pins.front().dot), static_cast<int>(pins.back().dot)};
}

Warp spread(Span pixels, Lines lines, float cost) {
  return {{{pixels.low, static_cast<float>(lines.first)},
           {pixels.high, static_cast<float>(lines.last)}},
          cost};
}

}  // namespace lcdglyph::detail
