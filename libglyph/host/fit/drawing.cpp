#include "host/fit/drawing.hpp"

#include <algorithm>
#include <tuple>

namespace lcdglyph::detail {

void rank(Drawings& drawings) {
  std::ranges::sort(drawings, {}, [](const Drawing& each) {
    return std::tuple{each.dots, each.cost};
  });
  const auto same = [](const Drawing& one, const Drawing& other) { return one.dots == other.dots; };
  drawings.erase(std::unique(drawings.begin(), drawings.end(), same), drawings.end());
  std::ranges::stable_sort(drawings, {}, &Drawing::cost);
}

}  // namespace lcdglyph::detail
