// The dots of one character cell.
#pragma once

#include <array>
#include <compare>
#include <cstdint>
#include <lcdglyph/cell.hpp>
#include <span>
#include <string>
#include <vector>

namespace lcdglyph::host {

/// Five dots by eight or eleven. Rows are CGRAM bytes: top first, bit 4 leftmost.
class Pattern {
 public:
  Pattern() = default;
  explicit Pattern(Cell cell) : cell_(cell) {}

  /// Like the controller, ignores bits 5 to 7. Rows that are not given are blank, and rows past
  /// the cell are dropped.
  Pattern(Cell cell, std::span<const std::uint8_t> rows);

  Cell cell() const { return cell_; }
  int height() const { return row_count(cell_); }
  std::span<const std::uint8_t> rows() const { return {rows_.data(), row_count(cell_)}; }

  /// Outside the cell, no dot is lit and none can be set.
  bool dot(int x, int y) const;
  void set(int x, int y, bool lit = true);
  bool blank() const { return rows_ == decltype(rows_){}; }

  /// The same dots in another cell, top rows together.
  Pattern in_cell(Cell cell) const { return {cell, rows()}; }

  std::strong_ordering operator<=>(const Pattern&) const = default;

 private:
  Cell cell_ = Cell::dots_5x8;
  std::array<std::uint8_t, row_count(Cell::dots_5x10)> rows_{};
};

/// A character's pattern is named "U+0416"; any other has a word, such as "heart".
struct NamedPattern {
  std::string name;
  Pattern pattern;

  bool operator==(const NamedPattern&) const = default;
};

using Patterns = std::vector<NamedPattern>;

/// For a picture of several cells: the character code to write in each, row by row. The patterns
/// beside it belong in slot 0, slot 1 and so on.
using CellCodes = std::vector<std::vector<std::uint8_t>>;

/// Across and down: in pixels, dots or cells.
struct Extent {
  int width = 0;
  int height = 0;

  bool operator==(const Extent&) const = default;
};

/// All of CGRAM, by address.
using CgramImage = std::array<std::uint8_t, 64>;

/// Throws unless the patterns are of one cell size, and there is a slot for each.
CgramImage to_cgram(std::span<const Pattern> slots);
std::vector<Pattern> from_cgram(const CgramImage& image, Cell cell = Cell::dots_5x8);

}  // namespace lcdglyph::host
