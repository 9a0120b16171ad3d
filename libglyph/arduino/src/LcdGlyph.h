// LcdGlyph: UTF-8 text on character displays. For I2C, include LcdGlyphI2C.h instead.
#pragma once

#include <lcdglyph/arduino/bus_for.hpp>
#include <lcdglyph/arduino/lcd.hpp>
#include <lcdglyph/arduino/liquid_crystal_names.hpp>
#include <lcdglyph/arduino/parallel_pins.hpp>
#include <lcdglyph/arduino/serial_pins.hpp>
#include <lcdglyph/bus/backpack.hpp>
#include <lcdglyph/bus/serial.hpp>
#include <lcdglyph/driver.hpp>
#include <lcdglyph/engine.hpp>

namespace lcdglyph {
namespace detail {

template <class Bus, uint8_t Columns, uint8_t Rows, unsigned Flags>
using LcdOn = Lcd<BusFor<Bus, Flags>, GeometryFor<Columns, Rows, Flags>, icons_for(Flags)>;

template <uint8_t Columns, uint8_t Rows, unsigned Flags>
using PartsFor = ParallelParts<GeometryFor<Columns, Rows, Flags>, Flags>;

}  // namespace detail

/// The pins are LiquidCrystal's: rs, rw if it is wired, e, and d4 to d7 or d0 to d7. A 40x4 has
/// two pins in place of e.
template <uint8_t Columns, uint8_t Rows, unsigned Flags = 0>
class ParallelLcd : public detail::LcdOn<typename detail::PartsFor<Columns, Rows, Flags>::Bus,
                                         Columns, Rows, Flags> {
  using Parts = detail::PartsFor<Columns, Rows, Flags>;

 public:
  template <class... Numbers>
  LCDGLYPH_INLINE ParallelLcd(const Charset& charset, Numbers... pins) : ParallelLcd::Lcd(charset) {
    this->mirror().bus().port.assign(pins...);
  }
};

/// The bare `Driver` on the same pins.
template <uint8_t Columns, uint8_t Rows, unsigned Flags = 0>
class ParallelDriver
    : public Driver<detail::BusFor<typename detail::PartsFor<Columns, Rows, Flags>::Bus, Flags>,
                    detail::GeometryFor<Columns, Rows, Flags>> {
  using Parts = detail::PartsFor<Columns, Rows, Flags>;

 public:
  template <class... Numbers>
  LCDGLYPH_INLINE explicit ParallelDriver(uint8_t rs, Numbers... pins) {
    this->bus().port.assign(rs, pins...);
  }
};

/// Behind a 74HC595.
template <uint8_t Columns, uint8_t Rows, unsigned Flags = 0>
class ShiftRegisterLcd
    : public detail::LcdOn<BackpackBus<Hc595<detail::SerialPins>>, Columns, Rows, Flags> {
  using Outputs = Hc595<detail::SerialPins>;

 public:
  ShiftRegisterLcd(const Charset& charset, uint8_t data, uint8_t clock, uint8_t latch,
                   const Backpack& wiring = Backpack::adafruit_spi())
      : ShiftRegisterLcd::Lcd(charset,
                              BackpackBus<Outputs>(Outputs({data, clock, latch}), wiring)) {}
};

/// An RW1063 on its own SPI.
template <uint8_t Columns, uint8_t Rows, unsigned Flags = 0>
class SpiLcd : public detail::LcdOn<SpiBus<detail::SerialPinsWithRs>, Columns, Rows, Flags> {
 public:
  SpiLcd(const Charset& charset, uint8_t rs, uint8_t data, uint8_t clock, uint8_t select)
      : SpiLcd::Lcd(charset, SpiBus<detail::SerialPinsWithRs>({rs, data, clock, select})) {}
};

}  // namespace lcdglyph
