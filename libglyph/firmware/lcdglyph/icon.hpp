// A pattern of the program's own that competes for a slot as letters do.
#pragma once

#include "charset.hpp"

namespace lcdglyph {

/// Declare it at namespace scope, in flash:
///
///     const lcdglyph::Icon bell LCDGLYPH_FLASH = {'!', 0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04};
class Icon {
 public:
  /// `fallback` is the ROM code to show while it has no slot. Rows that are left out are blank.
  template <class... Rows>
  constexpr Icon(char fallback, Rows... rows)
      : glyph_{rows_, static_cast<uint8_t>(fallback), table::least_romanized_harm, {}},
        rows_{static_cast<uint8_t>(rows)...} {}

  constexpr const table::Glyph* glyph() const { return &glyph_; }

 private:
  table::Glyph glyph_;
  uint8_t rows_[row_count(Cell::dots_5x10)];
};

}  // namespace lcdglyph
