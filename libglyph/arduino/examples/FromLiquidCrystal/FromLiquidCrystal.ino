// A LiquidCrystal sketch. Only its include and its constructor have changed; they were
//
//   #include <LiquidCrystal.h>
//   LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
#include <LcdGlyph.h>
#include <lcdglyph/charsets/a00.hpp>

lcdglyph::ParallelLcd<16, 2> lcd(lcdglyph::charsets::a00, 12, 11, 5, 4, 3, 2);

byte glyph[8] = {0b00000, 0b01010, 0b11111, 0b11111, 0b01110, 0b00100, 0b00000, 0b00000};

void setup() {
  lcd.begin(16, 2);
  lcd.createChar(0, glyph);
  lcd.write(byte(0));
  lcd.print(" 21");
  lcd.print((char)223);
  lcd.print("C and a line too long to fit");
}

void loop() {
  delay(300);
  lcd.scrollDisplayLeft();
}
