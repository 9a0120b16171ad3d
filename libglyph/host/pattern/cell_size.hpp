// Which cell suits some rows or some patterns, and the room that it takes.
#pragma once

#include <algorithm>
#include <optional>

#include "host/pattern/pattern.hpp"

namespace lcdglyph::detail {

/// The cell of a pattern with this many rows: 8 or 11, or one fewer without the cursor's.
constexpr std::optional<Cell> cell_with_rows(std::size_t rows) {
  for (const Cell cell : {Cell::dots_5x8, Cell::dots_5x10}) {
    if (rows == row_count(cell) || rows + 1 == row_count(cell)) return cell;
  }
  return std::nullopt;
}

/// From one pattern to the next in CGRAM: 8 or 16.
constexpr std::size_t slot_bytes(Cell cell) { return cgram_address(cell, 1); }

/// Whether the pattern keeps all its dots in that cell.
inline bool fits_cell(const Pattern& pattern, Cell cell) {
  return pattern.in_cell(cell).in_cell(pattern.cell()) == pattern;
}

inline Cell largest_cell(const Patterns& patterns) {
  Cell cell = Cell::dots_5x8;
  for (const NamedPattern& named : patterns) cell = std::max(cell, named.pattern.cell());
  return cell;
}

}  // namespace lcdglyph::detail
