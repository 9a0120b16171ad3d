// LiquidCrystal: a display on the board's own pins.
#pragma once

// Some libraries look for this name to learn which display they have.
#define LiquidCrystal_h

#include <lcdglyph/arduino/parallel_pins.hpp>
#include <lcdglyph/drop_in/display.hpp>

/// It always uses four data lines. Given eight, it leaves d0 to d3 alone.
class LiquidCrystal : public lcdglyph::detail::DropIn<
                          lcdglyph::ParallelBus<lcdglyph::detail::ParallelPins<4, 1, false>>> {
 public:
  LCDGLYPH_INLINE LiquidCrystal(uint8_t rs, uint8_t e, uint8_t d4, uint8_t d5, uint8_t d6,
                                uint8_t d7) {
    start_on(rs, e, d4, d5, d6, d7);
  }

  /// `rw` is held low. 255 is no pin.
  LCDGLYPH_INLINE LiquidCrystal(uint8_t rs, uint8_t rw, uint8_t e, uint8_t d4, uint8_t d5,
                                uint8_t d6, uint8_t d7) {
    start_on(rs, rw, e, d4, d5, d6, d7);
  }

  LCDGLYPH_INLINE LiquidCrystal(uint8_t rs, uint8_t e, uint8_t /*d0*/, uint8_t /*d1*/,
                                uint8_t /*d2*/, uint8_t /*d3*/, uint8_t d4, uint8_t d5, uint8_t d6,
                                uint8_t d7)
      : LiquidCrystal(rs, e, d4, d5, d6, d7) {}

  LCDGLYPH_INLINE LiquidCrystal(uint8_t rs, uint8_t rw, uint8_t e, uint8_t /*d0*/, uint8_t /*d1*/,
                                uint8_t /*d2*/, uint8_t /*d3*/, uint8_t d4, uint8_t d5, uint8_t d6,
                                uint8_t d7)
      : LiquidCrystal(rs, rw, e, d4, d5, d6, d7) {}

  /// With `four_bits`, the data pins are d0 to d3.
  void init(uint8_t four_bits, uint8_t rs, uint8_t rw, uint8_t e, uint8_t d0, uint8_t d1,
            uint8_t d2, uint8_t d3, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7) {
    four_bits != 0 ? start_on(rs, rw, e, d0, d1, d2, d3) : start_on(rs, rw, e, d4, d5, d6, d7);
  }

  LCDGLYPH_INLINE void begin(uint8_t columns, uint8_t rows, uint8_t dots = LCD_5x8DOTS) {
    set_size(columns, rows, dots);
    open_and_start(columns);
  }

  /// For a module that is slower than any datasheet allows, or known to be quick.
  void setTiming(lcdglyph::Timing profile) { bus().timing = profile; }

  void setRowOffsets(int row0, int row1, int row2, int row3) {
    row_offsets_[0] = static_cast<uint8_t>(row0);
    row_offsets_[1] = static_cast<uint8_t>(row1);
    row_offsets_[2] = static_cast<uint8_t>(row2);
    row_offsets_[3] = static_cast<uint8_t>(row3);
  }

  void setCursor(uint8_t column, uint8_t row) {
    move_to(row_offsets_[row < settings().last_row ? row : settings().last_row] + column);
  }

 private:
  /// Sketches print without `begin`, and libraries define their characters before `setup`.
  template <class... Numbers>
  LCDGLYPH_INLINE void start_on(Numbers... pins) {
    bus().port.assign(pins...);
    begin(16, 1);
  }

  LCDGLYPH_NOINLINE void open_and_start(uint8_t columns) {
    setRowOffsets(0x00, 0x40, columns, 0x40 + columns);
    bus().open();
    start();
  }

  uint8_t row_offsets_[4];
};
