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
const char* const later[] = {russian[0], russian[1], "Давление:749мм.рт.ст", russian[3]};
const char* const menu[] = {"Настройки,параметры:", "Яркость:подсветка-80", "Язык:русский,щелчок.",
                            "Выход-в-главное-меню", "Сброс,журнал,справка"};

namespace bench {  // Or the builder would declare the templates again, wrongly.

template <class Work>
void job(Work work) {
  delay(2);
  GPIOR0 = 1;
  work();
  GPIOR0 = 2;
}

template <class Lcd>
void print_rows(Lcd& lcd, const char* const* rows) {
  for (uint8_t row = 0; row < 4; ++row) {
    lcd.setCursor(0, row);
    lcd.print(rows[row]);
  }
}

template <class Lcd>
void redraw(Lcd& lcd, const char* const* rows) {
  lcd.clear();
  print_rows(lcd, rows);
}

template <class Lcd>
void redraw_held(Lcd& lcd, const char* const* rows) {
  lcd.hold();
  redraw(lcd, rows);
  lcd.flush();
}

template <class Lcd>
void print_letters(Lcd& lcd, const char* const* rows) {
  for (uint8_t row = 0; row < 4; ++row) {
    lcd.setCursor(0, row);
    for (const char* letter = rows[row]; *letter != 0;) {
      const uint8_t bytes = (*letter & 0x80) != 0 ? 2 : 1;
      lcd.write(letter, bytes);
      letter += bytes;
    }
  }
}

template <class Lcd>
void jobs(Lcd& lcd) {
  lcd.begin();
  job([&] { print_rows(lcd, ascii); });
  job([&] { print_rows(lcd, changed); });
  job([&] { redraw(lcd, changed); });
  lcd.begin();
  job([&] { redraw_held(lcd, russian); });
  job([&] { redraw_held(lcd, menu); });
  job([&] { redraw(lcd, menu + 1); });
  lcd.begin();
  job([&] { print_rows(lcd, russian); });
  job([&] { redraw(lcd, russian); });
  job([&] { redraw(lcd, later); });
  lcd.begin();
  job([&] { print_letters(lcd, russian); });
  job([&] {
    lcd.clear();
    print_letters(lcd, russian);
  });
  lcd.begin();
  job([&] { print_letters(lcd, menu); });
}

}  // namespace bench

void setup() { GPIOR1 == 0 ? bench::jobs(parallel) : bench::jobs(backpack); }
void loop() {}
