// Entry modes are the one optional thing that this sketch uses, and it has no malloc.
#include <LcdGlyphDropIn.h>
#include <LiquidCrystal.h>
#include <lcdglyph/charsets/a00_ru.hpp>

LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
LiquidCrystal other(12, 10, 5, 4, 3, 2);

void setup() {
  other.setCharset(lcdglyph::charsets::a00_ru);
  lcd.begin(16, 2);
  lcd.setCharset(lcdglyph::charsets::a00_ru);
  lcd.setCursor(1, 1);
  lcd.rightToLeft();
  lcd.print("ЖД");
  lcd.leftToRight();
  lcd.print("-Ю");
  GPIOR0 = 1;
}

void loop() {}
