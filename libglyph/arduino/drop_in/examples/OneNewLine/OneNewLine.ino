// A LiquidCrystal sketch. Only its first include is new.
#include <LcdGlyphDropIn.h>
#include <LiquidCrystal.h>

LiquidCrystal lcd(12, 11, 5, 4, 3, 2);

byte heart[8] = {0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0x00, 0x00};

void setup() {
  lcd.begin(16, 2);
  lcd.createChar(0, heart);
  lcd.setCursor(0, 0);
  lcd.write(byte(0));
  lcd.print(" 21\337C");
}

void loop() {
  lcd.setCursor(0, 1);
  lcd.print(millis() / 1000);
}
