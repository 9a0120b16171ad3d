// What the host needs of patterns, beyond their public face.
#pragma once

#include <lcdglyph/host/pattern.hpp>

#include "host/base/names.hpp"

namespace lcdglyph::detail {

using host::CellCodes;
using host::CgramImage;
using host::Extent;
using host::NamedPattern;
using host::Pattern;
using host::Patterns;

constexpr int cell_width = 5;
constexpr int tallest_cell = row_count(Cell::dots_5x10);
constexpr std::uint8_t row_mask = 0x1F;

/// The lowest row of a capital letter on most ROMs, and in every font unless it says otherwise.
constexpr int usual_baseline = 6;

/// Moved down by `rows` (up if negative), or as far as it goes without losing a dot.
Pattern lowered(const Pattern& pattern, int rows);

/// Counts only the rows that `cell` has.
int differing_dots(const Pattern& first, const Pattern& second, Cell cell = Cell::dots_5x10);

/// "0A 00 0C": upper-case hex, as in all our output.
std::string hex_bytes(std::span<const std::uint8_t> bytes);

/// The name of a pattern that came without one.
std::string numbered_name(std::size_t index);

/// The message for more than `limits::patterns`.
std::string too_many_patterns();

}  // namespace lcdglyph::detail
