#include "host/fit/warp.hpp"

namespace lcdglyph::detail {

Lines Warp::lines() const {
  return {static_cast<int>(pins.front().dot), static_cast<int>(pins.back().dot)};
}

Warp spread(Span pixels, Lines lines, float cost) {
  return {{{pixels.low, static_cast<float>(lines.first)},
           {pixels.high, static_cast<float>(lines.last)}},
          cost};
}

}  // namespace lcdglyph::detail
