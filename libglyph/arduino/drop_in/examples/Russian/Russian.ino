// UTF-8 with no buffer. Capitals suit the common ROM best, as it has eleven of them.
#include <LcdGlyphDropIn.h>
#include <LiquidCrystal.h>
#include <lcdglyph/charsets/a00_ru_caps.hpp>

LiquidCrystal lcd(12, 11, 5, 4, 3, 2);

void setup() {
  lcd.begin(16, 2);
  lcd.setCharset(lcdglyph::charsets::a00_ru_caps);
  lcd.print(F("Давление 752"));
}

void loop() {}
