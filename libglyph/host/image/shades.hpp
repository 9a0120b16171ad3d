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
  int range() const { return highest() - lowest(); }

  /// The lowest shade of the upper group, by Otsu's method: the groups are as far apart as can be.
  int split() const;

 private:
  std::array<std::int64_t, 256> counts_{};
};

}  // namespace lcdglyph::detail
