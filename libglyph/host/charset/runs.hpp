// Packing a map from code points to values into the fewest bytes that the firmware can search.
#pragma once

#include <lcdglyph/charset.hpp>
#include <span>
#include <vector>

namespace lcdglyph::detail {

struct RunEntry {
  char32_t character;
  std::uint16_t value;  ///< A token or a sequence.
};

struct PackedRuns {
  std::vector<table::Run> runs;
  std::vector<std::uint8_t> lists;
};

/// `entries` must be sorted. A code point that they lack reads as glyph 0.
PackedRuns pack_runs(std::span<const RunEntry> entries);

}  // namespace lcdglyph::detail
