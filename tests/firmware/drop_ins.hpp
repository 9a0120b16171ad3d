// Each drop-in class, started, on the stand-in for an Arduino.
#pragma once

#include <LcdGlyphDropIn.h>
#include <LiquidCrystal.h>
#include <LiquidCrystal_I2C.h>

#include "firmware/fake_board.hpp"

namespace lcdglyph::detail {

struct OnPins : FakeBoard<> {
  explicit OnPins(const model::PanelGeometry& glass = {16, 2}) : FakeBoard(glass) {
    lcd.begin(glass.columns, glass.rows);
  }

  LiquidCrystal lcd{fake_arduino::rs, fake_arduino::e, 0, 1, 2, 3};
};

struct OnBackpack : FakeBoard<> {
  explicit OnBackpack(const model::PanelGeometry& glass = {16, 2})
      : FakeBoard(glass), lcd(0x27, glass.columns, glass.rows) {
    lcd.init();
  }

  LiquidCrystal_I2C lcd;
};

}  // namespace lcdglyph::detail
