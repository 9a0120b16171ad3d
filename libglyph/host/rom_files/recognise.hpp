// Finding the characters of a ROM of which only the dots are known.
#pragma once

#include <span>

#include "host/rom/rom.hpp"

namespace lcdglyph::detail {

/// How unlike two ROMs look, in dots.
int rom_distance(const Rom& first, const Rom& second);

const Rom& nearest_rom(const Rom& rom, std::span<const Rom> known);

/// Gives each code the character and the traps that it has in `like`.
void name_like(const Rom& like, Rom& rom);

/// Names each glyph as the nearest known ROM does if it looks the same there, and otherwise by
/// any known glyph with just its dots. Returns the codes that are drawn but stay nameless.
std::vector<std::uint8_t> recognise(std::span<const Rom> known, Rom& rom);

}  // namespace lcdglyph::detail
