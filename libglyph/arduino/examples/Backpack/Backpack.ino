// A whole screen at a time, on an I2C backpack. Unplug it and plug it in again: the text returns.
#include <LcdGlyphI2C.h>
#include <lcdglyph/charsets/a00_latin.hpp>

lcdglyph::BackpackLcd<20, 4> lcd(lcdglyph::charsets::a00_latin, 0x27);

unsigned long last_recovery_ms = 0;

void setup() { lcd.begin(); }

void loop() {
  lcd.hold();  // Nothing is sent until the flush, so clearing does not flicker.
  lcd.clear();
  lcd.println(F("Dzień dobry"));
  lcd.println(F("Außen 21°C"));
  lcd.print(millis() / 1000);
  lcd.flush();

  // Noise that scrambles the display goes unnoticed by the bus, so repair it now and then.
  if (millis() - last_recovery_ms > 5000) {
    last_recovery_ms = millis();
    lcd.recover();
  }
}
