// Russian on a module with the Japanese ROM, which has no Cyrillic at all.
#include <LcdGlyph.h>
#include <lcdglyph/charsets/a00_ru.hpp>

// The pins are rs, e, d4, d5, d6, d7.
lcdglyph::ParallelLcd<16, 2> lcd(lcdglyph::charsets::a00_ru, 12, 11, 5, 4, 3, 2);

void setup() {
  lcd.begin();
  lcd.print(F("Привет, мир!"));
}

void loop() {
  lcd.setCursor(0, 1);
  lcd.print(F("Прошло "));
  lcd.print(millis() / 1000);  // Only the digits that changed are sent.
  lcd.print(F(" с"));
}
