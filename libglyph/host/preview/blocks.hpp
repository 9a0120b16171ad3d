// Dots for a terminal, two to a character, in half blocks.
#pragma once

#include <string>

#include "host/preview/glass.hpp"

namespace lcdglyph::detail {

/// Rows `y` and `y + 1` of a pattern, five characters wide.
std::string block_line(const Pattern& pattern, int y);

/// In a frame; or in the module's own colours, where unlit dots show too.
std::string glass_blocks(const Glass& glass, bool in_colour);

}  // namespace lcdglyph::detail
