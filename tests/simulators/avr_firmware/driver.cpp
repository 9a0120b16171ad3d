// A pattern in flash, given to the call for patterns in RAM.
#include <avr/sleep.h>

#include <lcdglyph/bus/parallel.hpp>
#include <lcdglyph/driver.hpp>
#include <lcdglyph/ports/avr.hpp>

using namespace lcdglyph;

const uint8_t bell[8] LCDGLYPH_FLASH = {0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00};

int main() {
  const AvrPins pins({PORTB, 4}, {PORTB, 3}, {PORTD, 5}, {PORTD, 4}, {PORTD, 3}, {PORTD, 2});
  Driver<ParallelBus<AvrPins>, Geometry<8, 2>> driver((ParallelBus<AvrPins>(pins)));
  driver.begin();
  driver.define(1, bell);
  driver.write(1);
  sleep_mode();
}
