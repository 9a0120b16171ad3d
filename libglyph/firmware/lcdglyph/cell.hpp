// The two sizes of character cell.
#pragma once

#include <stdint.h>

namespace lcdglyph {

/// The F bit of Function Set. 5x10 exists in one-line mode only.
enum class Cell : uint8_t { dots_5x8, dots_5x10 };

/// Rows in a CGRAM pattern, the last being the cursor's.
constexpr uint8_t row_count(Cell cell) { return cell == Cell::dots_5x8 ? 8 : 11; }

/// Patterns that CGRAM holds at once.
constexpr uint8_t slot_count(Cell cell) { return cell == Cell::dots_5x8 ? 8 : 4; }

/// The character code that shows a slot.
constexpr uint8_t slot_code(Cell cell, uint8_t slot) {
  return cell == Cell::dots_5x8 ? slot : static_cast<uint8_t>(2 * slot);
}

/// Where a slot's top row lies in CGRAM.
constexpr uint8_t cgram_address(Cell cell, uint8_t slot) {
  return static_cast<uint8_t>(8 * slot_code(cell, slot));
}

}  // namespace lcdglyph
