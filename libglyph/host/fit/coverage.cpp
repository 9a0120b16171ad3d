#include "host/fit/coverage.hpp"

namespace lcdglyph::detail {

Coverage::Coverage(const Ink& ink) : ink_(ink), sums_((ink.width + 1) * (ink.height + 1)) {
  const int stride = ink.width + 1;
  for (int y = 0; y < ink.height; ++y) {
    int so_far = 0;
    for (int x = 0; x < ink.width; ++x) {
      so_far += ink.pixels[y * ink.width + x];
      sums_[(y + 1) * stride + x + 1] = sums_[y * stride + x + 1] + so_far;
    }
  }
}

float Coverage::of(Span x, Span y) const {
  const float area =
      up_to(x.high, y.high) - up_to(x.low, y.high) - up_to(x.high, y.low) + up_to(x.low, y.low);
  return area / (x.size() * y.size());
}

float Coverage::up_to(float x, float y) const {
  x = std::clamp<float>(x - ink_.left, 0, ink_.width - 1);
  y = std::clamp<float>(y - ink_.top, 0, ink_.height - 1);
  const int column = static_cast<int>(x);
  const int row = static_cast<int>(y);
  const auto along = [&](int line) {
    const float* sum = &sums_[line * (ink_.width + 1) + column];
    return sum[0] + (sum[1] - sum[0]) * (x - column);
  };
  return along(row) + (along(row + 1) - along(row)) * (y - row);
}

}  // namespace lcdglyph::detail
