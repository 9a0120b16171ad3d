// A ParallelLcd that has begun, on the stand-in for an Arduino.
#pragma once

#include <LcdGlyph.h>

#include "firmware/rigs.hpp"

namespace lcdglyph::detail {

template <std::uint8_t Columns, std::uint8_t Rows, unsigned Flags = 0>
struct Sketch {
  explicit Sketch(const Charset& charset = charsets::a00_ru)
      : module({Columns, Rows, (Flags & option::split) != 0}),
        lcd(charset, fake_arduino::rs, fake_arduino::e, 0, 1, 2, 3) {
    fake_arduino::module = &module;
    fake_arduino::pins = {};
    lcd.begin(Columns, Rows);
  }

  StrictModule module;
  ParallelLcd<Columns, Rows, Flags> lcd;
};

}  // namespace lcdglyph::detail
