// The patterns of a charset as one table of rows, in which a pattern may begin in the last rows of
// the one before it.
#pragma once

#include <span>
#include <vector>

#include "host/pattern/pattern.hpp"

namespace lcdglyph::detail {

struct DotTable {
  struct Entry {
    std::size_t pattern;  ///< Its index among those that were given.
    std::size_t offset;
  };

  std::vector<Entry> entries;  ///< By offset.
  std::size_t rows = 0;
};

/// Joins the patterns with the longest overlaps first. They must be equally high.
DotTable pack_dots(std::span<const Pattern> patterns);

}  // namespace lcdglyph::detail
