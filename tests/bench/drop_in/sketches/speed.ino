// Each job lies between two signals. GPIOR1 says which bus to use.
#include <LcdGlyphDropIn.h>
#include <LiquidCrystal.h>
#include <LiquidCrystal_I2C.h>
#include <lcdglyph/charsets/a00_ru_caps.hpp>

LiquidCrystal pins(12, 11, 5, 4, 3, 2);
LiquidCrystal_I2C backpack(0x27, 20, 4);
lcdglyph::Buffer<20, 4> buffer;

const char* const ascii[] = {"Temperature:21.5degC", "Humidity:48%-rising.", "Pressure:752mmHg-low",
                             "Wind:NW,12km/h-gusty"};
const char* const russian[] = {"Температура:+21.5°C.", "Влажность:48%,дождь.",
                               "Давление:752мм.рт.ст", "Ветер:южный,12км/час"};

namespace bench {  // Or the builder would declare the templates again, wrongly.

enum Way : uint8_t { by_rows, cleared_first, by_bytes };

template <class Lcd>
void draw(Lcd& lcd, const char* const* rows, Way way) {
  if (way == cleared_first) lcd.clear();
  for (uint8_t row = 0; row < 4; ++row) {
    lcd.setCursor(0, row);
    if (way != by_bytes) lcd.print(rows[row]);
    for (const char* byte = rows[row]; way == by_bytes && *byte != 0; ++byte) lcd.write(*byte);
  }
}

template <class Lcd>
void jobs(Lcd& lcd, const char* const* rows) {
  for (uint8_t way = by_rows; way <= by_bytes; ++way) {
    if (way != cleared_first) lcd.clear();
    GPIOR0 = 1;
    draw(lcd, rows, static_cast<Way>(way));
    GPIOR0 = 2;
  }
}

template <class Lcd>
void tiers(Lcd& lcd) {
  lcd.begin(20, 4);
  jobs(lcd, ascii);
  lcd.setCharset(lcdglyph::charsets::a00_ru_caps);
  jobs(lcd, russian);
  lcd.setCharset(lcdglyph::charsets::a00_ru_caps, buffer);
  jobs(lcd, russian);
}

}  // namespace bench

void setup() { GPIOR1 == 0 ? bench::tiers(pins) : bench::tiers(backpack); }
void loop() {}
