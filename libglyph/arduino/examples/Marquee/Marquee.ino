// A long line moves through the last row, and the rows above it stay exactly as they are.
#include <LcdGlyph.h>
#include <lcdglyph/charsets/a00_ru.hpp>

lcdglyph::ParallelLcd<20, 4> lcd(lcdglyph::charsets::a00_ru, 12, 11, 5, 4, 3, 2);

void setup() {
  lcd.begin();
  lcd.println(F("Погода в Москве"));
  lcd.println(F("Давление 748 мм"));
}

void loop() {
  const unsigned long step = millis() / 300;
  lcd.marquee({0, 3, 20, 1}, F("Ожидается южный ветер, ночью заморозки"), step);
}
