// The clock that the parts of a module share, and what they have had to put up with.
#pragma once

#include <string>
#include <vector>

#include "model/chip.hpp"

namespace lcdglyph::model {

struct Timeline {
  Time now{};
  std::vector<std::string> violations;

  /// Records something that a datasheet forbids.
  void violate(std::string_view what);

  /// A violation, unless at least `least` has passed since `since`. True if it has.
  bool require(Time since, Time least, std::string_view what);
};

}  // namespace lcdglyph::model
