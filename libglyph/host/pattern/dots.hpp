// A pattern in one machine word, so that a search can try thousands.
#pragma once

#include <cstdint>

#include "host/pattern/pattern.hpp"

namespace lcdglyph::detail {

/// Bit 5y + x is the dot in column x of row y.
using Dots = std::uint64_t;

constexpr Dots dot_at(int x, int y) { return Dots{1} << (cell_width * y + x); }
constexpr unsigned row_of(Dots dots, int y) { return dots >> (cell_width * y) & row_mask; }
constexpr Dots in_row(unsigned row, int y) { return Dots{row} << (cell_width * y); }

/// From rows of five, with a space between: "..#.. .#.#.".
constexpr Dots drawn_dots(std::string_view rows) {
  Dots dots = 0;
  for (int i = 0; i < std::ssize(rows); ++i) {
    if (rows[i] == '#') dots |= dot_at(i % (cell_width + 1), i / (cell_width + 1));
  }
  return dots;
}

/// Columns or rows, both ends included.
struct Lines {
  int first = 0;
  int last = 0;

  int steps() const { return last - first; }
};

constexpr Lines all_columns{0, cell_width - 1};

/// From the top of the cell to the usual baseline.
constexpr int capital_rows = usual_baseline + 1;

Dots rectangle(Lines columns, Lines rows);

/// The dots of the first `rows` rows for which `is_lit(x, y)` holds.
Dots dots_where(int rows, const auto& is_lit) {
  Dots dots = 0;
  for (int y = 0; y < rows; ++y) {
    for (int x = 0; x < cell_width; ++x) dots |= is_lit(x, y) ? dot_at(x, y) : 0;
  }
  return dots;
}

/// From the first column that has a dot to the last. There must be a dot.
Lines columns_of(Dots dots);

/// Turned left for right within some columns.
Dots mirrored(Dots dots, Lines columns);

/// Turned upside down within some rows.
Dots upturned(Dots dots, Lines rows);

/// The dots and all that touch them, at a side or a corner.
Dots surroundings(Dots dots);

/// What stays the same however a shape is bent.
struct Topology {
  int pieces = 0;
  int holes = 0;

  bool operator==(const Topology&) const = default;
};

Topology topology(Dots dots);

/// The dots from which a line leads only one way.
int count_ends(Dots dots);

Pattern to_pattern(Dots dots, Cell cell);
Dots to_dots(const Pattern& pattern);

}  // namespace lcdglyph::detail
