#include "host/pattern/dots.hpp"

#include <bit>

namespace lcdglyph::detail {
namespace {

constexpr Dots whole_cell = dot_at(0, tallest_cell) - 1;
constexpr Dots first_column = whole_cell / row_mask;

constexpr Dots moved_left(Dots dots) { return (dots & ~first_column) >> 1; }
constexpr Dots moved_right(Dots dots) { return (dots << 1) & ~first_column & whole_cell; }

}  // namespace

Dots rectangle(Lines columns, Lines rows) {
  const Dots row = dot_at(columns.last + 1, 0) - dot_at(columns.first, 0);
  return (first_column * row) & (dot_at(0, rows.last + 1) - dot_at(0, rows.first));
}

Lines columns_of(Dots dots) {
  unsigned any = 0;
  for (int y = 0; y < tallest_cell; ++y) any |= row_of(dots, y);
  return {std::countr_zero(any), static_cast<int>(std::bit_width(any)) - 1};
}

Dots mirrored(Dots dots, Lines columns) {
  Dots turned = 0;
  for (int x = columns.first; x <= columns.last; ++x) {
    turned |= (dots >> x & first_column) << (columns.first + columns.last - x);
  }
  return turned;
}

Dots upturned(Dots dots, Lines rows) {
  Dots turned = 0;
  for (int y = rows.first; y <= rows.last; ++y)
    turned |= in_row(row_of(dots, y), rows.first + rows.last - y);
  return turned;
}

Dots surroundings(Dots dots) {
  const Dots wide = dots | moved_left(dots) | moved_right(dots);
  return (wide | wide << cell_width | wide >> cell_width) & whole_cell;
}

Topology topology(Dots dots) {
  int pieces = 0;
  for (Dots rest = dots; rest != 0; ++pieces) {
    Dots piece = rest & -rest;
    for (Dots before = 0; piece != before;) {
      before = piece;
      piece = surroundings(piece) & rest;
    }
    rest &= ~piece;
  }
  // Euler's formula: pieces - holes = dots - links + blocks.
  const Dots right = moved_left(dots);
  const Dots below = dots >> cell_width;
  const Dots beyond = right >> cell_width;
  const Dots diagonals = (dots & beyond & ~right & ~below) | (right & below & ~dots & ~beyond);
  const int links =
      std::popcount(dots & right) + std::popcount(dots & below) + std::popcount(diagonals);
  const int blocks = std::popcount(dots & right & below & beyond);
  return {pieces, pieces - (std::popcount(dots) - links + blocks)};
}

int count_ends(Dots dots) {
  Dots some = 0;
  Dots several = 0;
  const auto meet = [&](Dots neighbours) {
    several |= some & neighbours;
    some |= neighbours;
  };
  const Dots above = dots << cell_width;
  const Dots below = dots >> cell_width;
  meet(above);
  meet(below);
  for (const Dots side : {moved_left(dots), moved_right(dots)}) {
    meet(side);
    meet(side << cell_width & ~side & ~above);
    meet(side >> cell_width & ~side & ~below);
  }
  return std::popcount(dots & some & ~several);
}

Pattern to_pattern(Dots dots, Cell cell) {
  Pattern pattern(cell);
  for (int y = 0; y < pattern.height(); ++y) {
    for (int x = 0; x < cell_width; ++x) pattern.set(x, y, (dots & dot_at(x, y)) != 0);
  }
  return pattern;
}

Dots to_dots(const Pattern& pattern) {
  return dots_where(pattern.height(), [&](int x, int y) { return pattern.dot(x, y); });
}

}  // namespace lcdglyph::detail
