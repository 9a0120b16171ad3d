// The dots of one character cell.
#pragma once

#include <array>
#include <compare>
#include <cstdint>
#include <lcdglyph/cell.hpp>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace lcdglyph::detail {

constexpr int cell_width = 5;
constexpr int tallest_cell = row_count(Cell::dots_5x10);
constexpr std::uint8_t row_mask = 0x1F;

/// The lowest row of a capital letter on most ROMs, and in every font unless it says otherwise.
constexpr int usual_baseline = 6;

/// "5x8" or "5x10".
std::string cell_name(Cell cell);

/// Reads "5x8" or "5x10", in either case. Datasheets also call the latter "5x11".
std::optional<Cell> parse_cell(std::string_view name);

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

  /// False outside the cell.
  bool dot(int x, int y) const;
  /// The dot must lie inside the cell.
  void set(int x, int y, bool lit = true);
  bool blank() const { return rows_ == decltype(rows_){}; }

  /// The same dots in another cell, top rows together.
  Pattern in_cell(Cell cell) const { return {cell, rows()}; }

  /// Moved down by `rows` (up if negative), or as far as it goes without losing a dot.
  Pattern lowered(int rows) const;

  auto operator<=>(const Pattern&) const = default;

 private:
  Cell cell_ = Cell::dots_5x8;
  std::array<std::uint8_t, tallest_cell> rows_{};
};

/// A character's pattern is named "U+0416"; any other has a word, such as "heart".
struct NamedPattern {
  std::string name;
  Pattern pattern;

  bool operator==(const NamedPattern&) const = default;
};

using Patterns = std::vector<NamedPattern>;

/// "0A 00 0C": upper-case hex, as in all our output.
std::string hex_bytes(std::span<const std::uint8_t> bytes);

using CgramImage = std::array<std::uint8_t, 64>;

/// Lays patterns of one cell size out as CGRAM holds them. Throws if they do not fit.
CgramImage to_cgram(std::span<const Pattern> slots);
std::vector<Pattern> from_cgram(const CgramImage& image, Cell cell);

}  // namespace lcdglyph::detail
