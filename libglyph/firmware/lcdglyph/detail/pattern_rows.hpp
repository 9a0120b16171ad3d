// A pattern's rows, wherever the program keeps them.
#pragma once

#include "../cell.hpp"
#include "flash.hpp"

namespace lcdglyph {
namespace detail {

/// On AVR a pointer does not say whether it points into RAM or flash, so an array that is PROGMEM,
/// as those of `lcdglyph convert` are, would compile and upload garbage. But where a call names a
/// constant array, the compiler knows its bytes, and they can be copied without reading either.
/// That works only if every function between that call and this class is inlined.
class PatternRows {
 public:
  /// For rows in RAM, or a constant array anywhere.
  LCDGLYPH_INLINE const uint8_t* from(const uint8_t* rows) {
#ifdef __AVR__
    if (__builtin_constant_p(rows[0])) return copy_known<most_rows>(rows);
#endif
    return rows;
  }

  const uint8_t* from_flash(const uint8_t* rows, Cell cell) {
    for (uint8_t y = 0; y < row_count(cell); ++y) rows_[y] = detail::from_flash(rows[y]);
    return rows_;
  }

 private:
  static constexpr uint8_t most_rows = row_count(Cell::dots_5x10);

#ifdef __AVR__
  /// No loop, as each index must be a constant.
  template <uint8_t Count>
  LCDGLYPH_INLINE const uint8_t* copy_known(const uint8_t* rows) {
    rows_[Count - 1] = Count <= __builtin_object_size(rows, 0) ? rows[Count - 1] : 0;
    return Count > 1 ? copy_known<(Count > 1 ? Count - 1 : 1)>(rows) : rows_;
  }
#endif

  uint8_t rows_[most_rows];
};

}  // namespace detail
}  // namespace lcdglyph
