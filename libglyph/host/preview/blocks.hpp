// Dots for a terminal, two to a character, in half blocks.
#pragma once

#include <string>

#include "host/text/rendered_screen.hpp"

namespace lcdglyph::detail {

/// Rows `y` and `y + 1` of a pattern, five characters wide.
std::string block_line(const Pattern& pattern, int y);

/// In a frame; or in the module's own colours, where unlit dots show too.
std::string screen_blocks(const RenderedScreen& screen, bool in_colour);

}  // namespace lcdglyph::detail
