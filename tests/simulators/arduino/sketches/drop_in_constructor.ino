// As a library may, a global's constructor defines a character by instructions, and sets a mode.
#include <LcdGlyphDropIn.h>
#include <LiquidCrystal.h>
#include <lcdglyph/charsets/a00_ru.hpp>

LiquidCrystal lcd(12, 11, 5, 4, 3, 2);

struct Library {
  Library() {
    lcd.begin(16, 2);
    lcd.command(0x78);
    for (uint8_t row = 0; row < 8; ++row) lcd.write(0x15);
    lcd.setCursor(2, 0);
    lcd.rightToLeft();
  }
} library;

void setup() {
  lcd.setCharset(lcdglyph::charsets::a00_ru);
  lcd.print("\7ЖЮ");
  GPIOR0 = 1;
}

void loop() {}
