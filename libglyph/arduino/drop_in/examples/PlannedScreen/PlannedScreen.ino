// A backpack at any address, and a buffer with which the slots are planned over the whole screen.
#include <LcdGlyphDropIn.h>
#include <LiquidCrystal_I2C.h>
#include <lcdglyph/charsets/a00_latin.hpp>

LiquidCrystal_I2C lcd(0x27, 20, 4);
lcdglyph::Buffer<20, 4> buffer;

void setup() {
  lcd.findAddress();
  lcd.init();
  lcd.backlight();
  lcd.setCharset(lcdglyph::charsets::a00_latin, buffer);
}

void loop() {
  lcd.clear();
  lcd.print(F("Dzień dobry"));
  lcd.setCursor(0, 1);
  lcd.print(F("Außen 21°C"));
  delay(1000);
}
