// How often each shade occurs, and where they part into dark and light.
#pragma once

#include <array>
#include <cstdint>

namespace lcdglyph::detail {

class Shades {
 public:
  void add(int shade) { ++counts_[shade]; }

  int lowest() const;
  int highest() const;
  int median() const;  ///< 255 if there are none.
  int range() const { return highest() - lowest(); }

  /// The lowest shade of the upper group, by Otsu's method: the groups are as far apart as can be.
  int split() const;

 private:
  std::array<std::int64_t, 256> counts_{};
};

/// How many of some pixels count: from 0 to 1, and a half if there are none.
struct Share {
  void add(bool counts) {
    part += counts ? 1 : 0;
    ++whole;
  }
  double value() const { return whole > 0 ? part / whole : 0.5; }

  double part = 0;
  double whole = 0;
};

}  // namespace lcdglyph::detail
