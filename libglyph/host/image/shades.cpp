#include "host/image/shades.hpp"

#include <numeric>

namespace lcdglyph::detail {

int Shades::lowest() const {
  int shade = 0;
  while (shade < UINT8_MAX && counts_[shade] == 0) ++shade;
  return shade;
}

int Shades::highest() const {
  int shade = UINT8_MAX;
  while (shade > 0 && counts_[shade] == 0) --shade;
  return shade;
}

int Shades::median() const {
  std::int64_t rest = std::accumulate(counts_.begin(), counts_.end(), std::int64_t{0}) / 2;
  int shade = 0;
  while (shade < UINT8_MAX && (rest -= counts_[shade]) >= 0) ++shade;
  return shade;
}

int Shades::split() const {
  double upper = 0;
  double upper_sum = 0;
  for (int shade = 0; shade <= UINT8_MAX; ++shade) {
    upper += counts_[shade];
    upper_sum += counts_[shade] * shade;
  }
  double lower = 0;
  double lower_sum = 0;
  double widest = 0;
  int best = highest();
  for (int shade = lowest(), end = highest(); shade < end; ++shade) {
    lower += counts_[shade];
    upper -= counts_[shade];
    lower_sum += counts_[shade] * shade;
    upper_sum -= counts_[shade] * shade;
    const double distance = upper_sum / upper - lower_sum / lower;
    if (const double spread = lower * upper * distance * distance; spread > widest) {
      widest = spread;
      best = shade + 1;
    }
  }
  return best;
}

}  // namespace lcdglyph::detail
