// Its own characters are the one optional thing that this sketch uses.
#include <LcdGlyphDropIn.h>
#include <LiquidCrystal.h>
#include <lcdglyph/charsets/a00_ru.hpp>

LiquidCrystal lcd(12, 11, 5, 4, 3, 2);

const uint8_t letters_as_rows[] = {0xD0, 0x96, 0xD0, 0x94, 0, 0, 0, 0};

void setup() {
  lcd.begin(16, 2);
  lcd.setCharset(lcdglyph::charsets::a00_ru);
  lcd.createChar(7, letters_as_rows);
  lcd.home();
  lcd.print("Ж\7");
  GPIOR0 = 1;
}

void loop() {}
