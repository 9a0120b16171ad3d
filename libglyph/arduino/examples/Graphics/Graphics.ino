// An icon, big digits and a bar, which share the eight slots with the letters.
#include <LcdGlyph.h>
#include <lcdglyph/charsets/a00_ru.hpp>

lcdglyph::ParallelLcd<20, 4, lcdglyph::option::graphics> lcd(lcdglyph::charsets::a00_ru, 12, 11, 5,
                                                             4, 3, 2);

// The first value is what to show if no slot is left.
const lcdglyph::Icon bell LCDGLYPH_FLASH = {'!',     0b00100, 0b01110, 0b01110,
                                            0b01110, 0b11111, 0,       0b00100};

void setup() {
  lcd.begin();
  lcd.print({0, 0, 18, 1}, F("Таймер"), lcdglyph::Align::center);
  lcd.draw(19, 0, bell);
}

void loop() {
  const unsigned left = 90 - millis() / 1000 % 91;
  char time[8];
  snprintf(time, sizeof time, "%u:%02u", left / 60, left % 60);

  lcd.hold();
  lcd.drawBigDigits(4, 1, time);
  lcd.drawBar({0, 3, 20, 1}, left, 90);
  lcd.flush();
}
