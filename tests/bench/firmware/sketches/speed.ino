// Each job lies between two signals. GPIOR1 says which bus to use.
#include <LcdGlyphI2C.h>
#include <lcdglyph/charsets/a00_ru.hpp>

lcdglyph::ParallelLcd<20, 4> parallel(lcdglyph::charsets::a00_ru, 12, 11, 5, 4, 3, 2);
lcdglyph::BackpackLcd<20, 4> backpack(lcdglyph::charsets::a00_ru, 0x27);

// No cell is blank, so that all 80 must be sent.
const char* const ascii[] = {"Temperature:21.5degC", "Humidity:48%-rising.", "Pressure:752mmHg-low",
                             "Wind:NW,12km/h-gusty"};
const char* const changed[] = {ascii[0], ascii[1], "Pressure:749mmHg-low", ascii[3]};
const char* const russian[] = {"Температура:+21.5°C.", "Влажность:48%,дождь.",
                               "Давление:752мм.рт.ст", "Ветер:южный,12км/час"};
const char* const menu[] = {"Настройки,параметры:", "Яркость:подсветка-80", "Язык:русский,щелчок.",
                            "Выход-в-главное-меню"};

namespace bench {  // Or the builder would declare the templates again, wrongly.

template <class Lcd>
void job(Lcd& lcd, const char* const* rows, bool held) {
  delay(2);
  GPIOR0 = 1;
  if (held) {
    lcd.hold();
    lcd.clear();
  }
  for (uint8_t row = 0; row < 4; ++row) {
    lcd.setCursor(0, row);
    lcd.print(rows[row]);
  }
  if (held) lcd.flush();
  GPIOR0 = 2;
}

template <class Lcd>
void jobs(Lcd& lcd) {
  lcd.begin();
  job(lcd, ascii, false);
  job(lcd, changed, false);
  lcd.clear();
  job(lcd, russian, true);
  job(lcd, menu, true);
}

}  // namespace bench

void setup() { GPIOR1 == 0 ? bench::jobs(parallel) : bench::jobs(backpack); }
void loop() {}
