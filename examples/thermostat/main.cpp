// A thermostat's screen on an ATmega328P, with no Arduino. The display is wired as in the
// LiquidCrystal examples: RS to PB4, E to PB3, DB4 to DB7 to PD5 to PD2, and R/W to ground.
#include <avr/sleep.h>

#include <lcdglyph/bus/parallel.hpp>
#include <lcdglyph/ports/avr.hpp>
#include <lcdglyph/screen.hpp>

#include "thermostat.hpp"  // Made from thermostat.toml.

int main() {
  using Bus = lcdglyph::ParallelBus<lcdglyph::AvrPins>;
  const lcdglyph::AvrPins pins({PORTB, 4}, {PORTB, 3}, {PORTD, 5}, {PORTD, 4}, {PORTD, 3},
                               {PORTD, 2});
  lcdglyph::Screen<Bus, lcdglyph::Geometry<16, 2>> screen(thermostat::charset, Bus(pins));

  screen.begin();
  screen.print(0, 0, text(thermostat::Id::room));
  screen.print(0, 1, text(thermostat::Id::heating));
  screen.flush();
  sleep_mode();
}
