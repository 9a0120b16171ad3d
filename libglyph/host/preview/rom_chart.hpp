// A ROM laid out to be looked at.
#pragma once

#include <span>
#include <string>

#include "host/text/rendered_screen.hpp"

namespace lcdglyph::detail {

/// For a terminal: each code that is not blank, with its character above its dots.
std::string rom_blocks(const Rom& rom);

/// Sixteen codes to a row, with the high digit down the side and the low one along the top.
RenderedScreen rom_chart(const Rom& rom);

/// One row that shows `codes`, after `label` in the ROM's own letters.
RenderedScreen rom_sample(const Rom& rom, std::string_view label,
                          std::span<const std::uint8_t> codes);

}  // namespace lcdglyph::detail
