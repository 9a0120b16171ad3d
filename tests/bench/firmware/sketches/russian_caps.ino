#include <LcdGlyph.h>
#include <lcdglyph/charsets/a00_ru_caps.hpp>

lcdglyph::ParallelLcd<20, 4> lcd(lcdglyph::charsets::a00_ru_caps, 12, 11, 5, 4, 3, 2);

void setup() {
  lcd.begin();
  lcd.setCursor(0, 1);
  lcd.print(F("Давление 752"));
}

void loop() {}
