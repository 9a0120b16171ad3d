// The LcdGlyph classes that need Wire. `begin` starts it.
#pragma once

#include <lcdglyph/arduino/wire_port.hpp>
#include <lcdglyph/bus/shield.hpp>
#include "LcdGlyph.h"

namespace lcdglyph {
namespace detail {

/// A display behind an I2C expander.
template <class Outputs, uint8_t Columns, uint8_t Rows, unsigned Flags>
class ExpanderLcd : public LcdOn<BackpackBus<Outputs>, Columns, Rows, Flags> {
 public:
  ExpanderLcd(const Charset& charset, uint8_t address,
              const Backpack& wiring = Outputs::usual_wiring(), const WirePort& port = WirePort())
      : ExpanderLcd::Lcd(charset, BackpackBus<Outputs>(Outputs(address, port), wiring)) {}

  /// Tries the address given and then all that the chip can have, and keeps the first that answers.
  /// Zero if none does. Call it before `begin`.
  uint8_t findAddress() {
    this->mirror().bus().open();
    const uint8_t address = this->mirror().bus().find_address();
    this->stream().share();
    return address;
  }
};

}  // namespace detail

/// Behind a PCF8574, at 20 to 27, or a PCF8574A, at 38 to 3F.
template <uint8_t Columns, uint8_t Rows, unsigned Flags = 0>
class BackpackLcd : public detail::ExpanderLcd<Pcf8574<WirePort>, Columns, Rows, Flags> {
 public:
  using detail::ExpanderLcd<Pcf8574<WirePort>, Columns, Rows, Flags>::ExpanderLcd;
};

/// Behind an MCP23008, at 20 to 27.
template <uint8_t Columns, uint8_t Rows, unsigned Flags = 0>
class Mcp23008Lcd : public detail::ExpanderLcd<Mcp23008<WirePort>, Columns, Rows, Flags> {
 public:
  using detail::ExpanderLcd<Mcp23008<WirePort>, Columns, Rows, Flags>::ExpanderLcd;
};

/// Adafruit's RGB LCD shield, and boards that are wired as it is.
template <uint8_t Columns, uint8_t Rows, unsigned Flags = 0>
class ShieldLcd
    : public detail::LcdOn<BackpackBus<Mcp23017Shield<WirePort>>, Columns, Rows, Flags> {
  using Outputs = Mcp23017Shield<WirePort>;

 public:
  explicit ShieldLcd(const Charset& charset, uint8_t address = Outputs::usual_address,
                     const WirePort& port = WirePort())
      : ShieldLcd::Lcd(charset, BackpackBus<Outputs>(Outputs(address, port))) {}

  /// Any mix of `shield::red`, `green` and `blue`. After none, `backlight` brings back the last.
  void setBacklight(uint8_t color) {
    if (color != 0) this->mirror().bus().outputs().color = color;
    ShieldLcd::Lcd::setBacklight(color);
  }

  /// Those of `shield::select`, `right`, `down`, `up` and `left` that are held down.
  uint8_t readButtons() { return this->mirror().bus().outputs().buttons(); }
};

/// A controller with I2C of its own. `Chip` is `Rw1063`, `Aip31068`, `St7032` or `Us2066`.
template <uint8_t Columns, uint8_t Rows, class Chip = Rw1063, unsigned Flags = 0>
class I2cLcd
    : public Lcd<detail::BusFor<I2cBus<WirePort, Chip>, Flags>,
                 detail::GeometryFor<Columns, Rows, Flags, Chip::has_four_lines && (Rows > 2)>,
                 detail::icons_for(Flags)> {
 public:
  explicit I2cLcd(const Charset& charset, uint8_t address = Chip::usual_address,
                  const Chip& chip = Chip(), const WirePort& port = WirePort())
      : I2cLcd::Lcd(charset, I2cBus<WirePort, Chip>(address, port, chip)) {}
};

}  // namespace lcdglyph
