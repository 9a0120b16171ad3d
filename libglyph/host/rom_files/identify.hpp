// Telling which ROM a module has.
#pragma once

#include <span>
#include <vector>

#include "host/rom/rom.hpp"

namespace lcdglyph::detail {

/// A few codes whose glyphs, taken together, look plainly different on each ROM.
std::vector<std::uint8_t> telling_codes(std::span<const Rom> roms);

}  // namespace lcdglyph::detail
