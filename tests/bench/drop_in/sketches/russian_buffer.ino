#include <LcdGlyphDropIn.h>
#include <LiquidCrystal.h>
#include <lcdglyph/charsets/a00_ru_caps.hpp>

LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
lcdglyph::Buffer<16, 2> buffer;

void setup() {
  lcd.begin(16, 2);
  lcd.setCharset(lcdglyph::charsets::a00_ru_caps, buffer);
  lcd.print(F("Давление 752"));
}

void loop() {}
