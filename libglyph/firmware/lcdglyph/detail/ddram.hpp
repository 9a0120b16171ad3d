// Where each cell of the glass lies in DDRAM.
//
// DDRAM addresses have gaps, so the firmware counts in positions instead: 0 to 79 in the order
// that the address counter takes, and 80 to 159 for a second controller.
#pragma once

#include "../geometry.hpp"
#include "inlining.hpp"

namespace lcdglyph {
namespace detail {

constexpr uint8_t ddram_size = 80;

/// `Shape` is a `Geometry`, with which all of this folds to constants, or its like at run time.
template <class Shape>
class DdramMap : public Shape {
 public:
  explicit DdramMap(const Shape& shape) : Shape(shape) {}

  using Shape::columns;
  using Shape::rows;
  using Shape::wiring;

  uint8_t controllers() const { return rows() > 2 && columns() > 20 ? 2 : 1; }
  uint8_t positions() const { return controllers() * ddram_size; }
  bool one_line() const { return rows() == 1 && wiring() == Wiring::linear; }
  uint8_t line_length() const { return one_line() ? 80 : wiring() == Wiring::four_lines ? 20 : 40; }

  uint8_t controller_of(uint8_t position) const {
    return controllers() == 2 && position >= ddram_size ? 1 : 0;
  }

  /// The position of a controller's address 0.
  static uint8_t origin(uint8_t controller) { return controller != 0 ? ddram_size : 0; }

  uint8_t address_of(uint8_t position) const {
    position -= origin(controller_of(position));
    if (wiring() == Wiring::four_lines) return position / 20 * 32 + position % 20;
    return position < line_length() ? position : position + (0x40 - 40);
  }

  /// Takes any 7-bit address; one in a gap counts as the start of the next line.
  uint8_t position_of_address(uint8_t address) const {
    uint8_t position = 0;
    while (position < ddram_size && address_of(position) < address) ++position;
    return position % ddram_size;
  }

  /// The position that shows in a cell when the display is shifted left by `shift`. A column past
  /// the glass goes round its line.
  LCDGLYPH_INLINE uint8_t position_of(uint8_t column, uint8_t row, uint8_t shift = 0) const {
    if (wiring() == Wiring::split && column >= columns() / 2) {
      column -= columns() / 2;
      row = 1;
    } else if (is_folded() && row >= 2) {
      column += columns();
      row -= 2;
    }
    column += shift;
    while (column >= line_length()) column -= line_length();
    return row * line_length() + column;
  }

  /// The same for the first cell of a row, unshifted.
  LCDGLYPH_INLINE uint8_t start_of(uint8_t row) const {
    if (!is_folded()) return row * line_length();
    uint8_t start = 0;
    if ((row & 1) != 0) start = line_length();
    if ((row & 2) != 0) start += columns();
    return start;
  }

  /// The row that a position lies in, or beyond the end of.
  uint8_t row_of(uint8_t position) const {
    if (rows() == 1) return 0;
    uint8_t row = 0;
    for (; position >= line_length(); ++row) position -= line_length();
    return is_folded() && position >= columns() ? row + 2 : row;
  }

  /// The column that a position lies in when the display is not shifted; it may be past the glass.
  LCDGLYPH_INLINE uint8_t column_of(uint8_t position) const {
    if (wiring() == Wiring::split && position >= line_length())
      return position - line_length() + columns() / 2;
    while (position >= line_length()) position -= line_length();
    return is_folded() && position >= columns() ? position - columns() : position;
  }

  /// Where text goes on after a position: as the counter runs, but across a split.
  LCDGLYPH_INLINE uint8_t after(uint8_t position) const {
    if (wiring() == Wiring::split && position == columns() / 2 - 1) return line_length();
    return ++position == positions() ? 0 : position;
  }

  uint8_t before(uint8_t position) const {
    if (wiring() == Wiring::split && position == line_length()) return columns() / 2 - 1;
    return (position == 0 ? positions() : position) - 1;
  }

  /// Whether the address counter is known to run from a position to the one numbered next.
  bool runs_on(uint8_t position) const {
    if (wiring() == Wiring::four_lines) return position % 20 != 19;
    return controllers() == 1 || position != ddram_size - 1;
  }

 private:
  /// Whether rows 2 and 3 are the right halves of the two lines.
  bool is_folded() const { return rows() > 2 && controllers() == 1 && wiring() == Wiring::linear; }
};

}  // namespace detail
}  // namespace lcdglyph
