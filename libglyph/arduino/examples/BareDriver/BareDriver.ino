// The smallest way in: character codes, with no charset and no screen buffer.
#include <LcdGlyph.h>

lcdglyph::ParallelDriver<16, 2> lcd(12, 11, 5, 4, 3, 2);

const uint8_t heart[8] LCDGLYPH_FLASH = {0b00000, 0b01010, 0b11111, 0b11111, 0b01110, 0b00100};

void setup() {
  lcd.begin();
  lcd.define_from_flash(1, heart);
  lcd.set_cursor(0, 1);
  lcd.write("I \1 LCDs");
}

void loop() {}
