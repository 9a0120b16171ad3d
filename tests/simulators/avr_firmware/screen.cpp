// A Screen on bare AVR, wired as the tests' Uno is.
#include <avr/sleep.h>

#include <lcdglyph/bus/parallel.hpp>
#include <lcdglyph/charsets/a00_ru.hpp>
#include <lcdglyph/ports/avr.hpp>
#include <lcdglyph/screen.hpp>

using Bus = lcdglyph::ParallelBus<lcdglyph::AvrPins>;

const char greeting[] LCDGLYPH_FLASH = "Юг 21°C";
const lcdglyph::Icon corner LCDGLYPH_FLASH = {'+', 0x1F, 0x10, 0x10};

int main() {
  const lcdglyph::AvrPins pins({PORTB, 4}, {PORTB, 3}, {PORTD, 5}, {PORTD, 4}, {PORTD, 3},
                               {PORTD, 2});
  lcdglyph::Screen<Bus, lcdglyph::Geometry<8, 2>, 1> screen(lcdglyph::charsets::a00_ru, Bus(pins));
  screen.begin();
  screen.print(0, 0, lcdglyph::Text::in_flash(greeting));
  screen.draw(7, 1, corner);
  screen.flush();
  sleep_mode();
}
