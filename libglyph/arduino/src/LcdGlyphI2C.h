// The LcdGlyph classes that need Wire. `begin` starts it.
#pragma once

#include <lcdglyph/arduino/wire_port.hpp>
#include "LcdGlyph.h"

namespace lcdglyph {

/// Behind a PCF8574, at 20 to 27, or a PCF8574A, at 38 to 3F.
template <uint8_t Columns, uint8_t Rows, unsigned Flags = 0>
class BackpackLcd : public detail::LcdOn<BackpackBus<Pcf8574<WirePort>>, Columns, Rows, Flags> {
  using Outputs = Pcf8574<WirePort>;

 public:
  BackpackLcd(const Charset& charset, uint8_t address, const Backpack& wiring = Backpack::usual(),
              const WirePort& port = WirePort())
      : BackpackLcd::Lcd(charset, BackpackBus<Outputs>(Outputs(address, port), wiring)) {}
};

/// Behind an MCP23008, at 20 to 27.
template <uint8_t Columns, uint8_t Rows, unsigned Flags = 0>
class Mcp23008Lcd : public detail::LcdOn<BackpackBus<Mcp23008<WirePort>>, Columns, Rows, Flags> {
  using Outputs = Mcp23008<WirePort>;

 public:
  Mcp23008Lcd(const Charset& charset, uint8_t address,
              const Backpack& wiring = Backpack::adafruit_i2c(), const WirePort& port = WirePort())
      : Mcp23008Lcd::Lcd(charset, BackpackBus<Outputs>(Outputs(address, port), wiring)) {}
};

/// A controller with I2C of its own. `Chip` is `Rw1063`, `Aip31068`, `St7032` or `Us2066`.
template <uint8_t Columns, uint8_t Rows, class Chip = Rw1063, unsigned Flags = 0>
class I2cLcd
    : public Lcd<I2cBus<WirePort, Chip>,
                 detail::GeometryFor<Columns, Rows, Flags, Chip::has_four_lines && (Rows > 2)>,
                 detail::icons_for(Flags)> {
 public:
  explicit I2cLcd(const Charset& charset, uint8_t address = Chip::usual_address,
                  const Chip& chip = Chip(), const WirePort& port = WirePort())
      : I2cLcd::Lcd(charset, I2cBus<WirePort, Chip>(address, port, chip)) {}
};

}  // namespace lcdglyph
