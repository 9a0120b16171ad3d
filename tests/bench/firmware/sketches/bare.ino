#include <LcdGlyph.h>

lcdglyph::ParallelDriver<20, 4> lcd(12, 11, 5, 4, 3, 2);

void setup() {
  lcd.begin();
  lcd.set_cursor(0, 1);
  lcd.write(lcdglyph::Text::in_flash(PSTR("Pressure 752")));
}

void loop() {}
