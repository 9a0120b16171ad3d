// Showing a picture of many cells with a ROM and a few slots.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "host/pattern/pattern.hpp"
#include "host/rom/rom.hpp"

namespace lcdglyph::detail {

struct Mosaic {
  std::vector<Pattern> slots;       ///< In the order of their first use.
  std::vector<std::uint8_t> codes;  ///< For each tile, the code to write.
};

/// Equal tiles share a slot, and those that the ROM has take none. The slots may be too many.
Mosaic to_mosaic(std::span<const Pattern> tiles, const Rom& rom);

/// Tiles that need at most `slots` slots, and differ from these in as few dots as could be found.
std::vector<Pattern> approximated(std::span<const Pattern> tiles, const Rom& rom, int slots);

}  // namespace lcdglyph::detail
