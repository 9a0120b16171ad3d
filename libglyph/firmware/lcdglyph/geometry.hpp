// The size of a display, and how its glass is wired to its controller.
#pragma once

#include <stdint.h>

namespace lcdglyph {

enum class Direction : uint8_t { left, right };

enum class Wiring : uint8_t {
  linear,      ///< As usual. Four rows of more than 20 columns have two controllers.
  split,       ///< One row, whose right half is the second line: most 16x1 modules.
  four_lines,  ///< A line for each of three or four rows: the US2066.
};

template <uint8_t Columns, uint8_t Rows, Wiring Wired = Wiring::linear>
struct Geometry {
  static_assert(Rows >= 1 && Rows <= 4 && Columns >= 1 && Columns <= (Rows == 1 ? 80 : 40),
                "the largest displays are 80x1 and 40x4");
  static_assert(Wired != Wiring::split || (Rows == 1 && Columns % 2 == 0),
                "only a single row of even length can be split");
  static_assert(Wired != Wiring::four_lines || Columns <= 20, "four lines hold 20 cells each");

  static constexpr uint8_t most_controllers = Rows > 2 && Columns > 20 ? 2 : 1;

  static constexpr uint8_t columns() { return Columns; }
  static constexpr uint8_t rows() { return Rows; }
  static constexpr Wiring wiring() { return Wired; }
};

}  // namespace lcdglyph
