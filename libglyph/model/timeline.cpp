// Recording violations.
#include "model/timeline.hpp"

#include <fmt/core.h>

namespace lcdglyph::model {

void Timeline::violate(std::string_view what) {
  violations.push_back(fmt::format("at {} ns: {}", now.count(), what));
}

bool Timeline::require(Time since, Time least, std::string_view what) {
  if (now - since >= least) return true;
  violate(fmt::format("{} is {} ns, and must be {}", what, (now - since).count(), least.count()));
  return false;
}

}  // namespace lcdglyph::model
