// The same text by each parallel wiring. GPIOR1 says which.
#include <LcdGlyph.h>
#include <lcdglyph/charsets/a00_ru.hpp>

using lcdglyph::charsets::a00_ru;
using namespace lcdglyph::option;

void say(Print& out) { out.print(F("Давление 752\nВетер")); }

#define SHOW(columns, rows, flags, ...)                                   \
  {                                                                       \
    lcdglyph::ParallelLcd<columns, rows, flags> lcd(a00_ru, __VA_ARGS__); \
    lcd.begin();                                                          \
    lcd.setCursor(0, rows - 2);                                           \
    say(lcd);                                                             \
    break;                                                                \
  }

void setup() {
  if (GPIOR1 == 1) TCCR0B = _BV(CS00);   // Timer 0 runs 64 times too fast,
  if (GPIOR1 == 2) TCCR0A = _BV(WGM00);  // or up and down,
  if (GPIOR1 == 3) TCCR0B = 0;           // or not at all.
  switch (GPIOR1) {
    default:
      SHOW(16, 2, 0, 12, 11, 5, 4, 3, 2)
    case 4:
      SHOW(16, 2, 0, 12, 10, 11, 6, 7, 8, 9, 5, 4, 3, 2)
    case 5:
      SHOW(16, 2, eight_bits, 12, 11, 6, 7, 8, 9, 5, 4, 3, 2)
    case 6:
      SHOW(16, 2, busy_flag, 12, 10, 11, 5, 4, 3, 2)
    case 7:
      SHOW(40, 4, 0, 12, 11, 14, 5, 4, 3, 2)
    case 8:  // Pins that the compiler cannot know.
      SHOW(16, 2, 0, GPIOR1 + 4, GPIOR1 + 3, 5, 4, 3, GPIOR1 - 6)
  }
  GPIOR0 = 1;
}

void loop() {}
