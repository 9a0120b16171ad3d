// SPI on any Arduino pins. A display is slow enough that this costs little.
#pragma once

#include "pin.hpp"

namespace lcdglyph {
namespace detail {

/// Mode 3, highest bit first. `select` rises after each byte, which is also a 74HC595's latch.
class SerialPins {
 public:
  SerialPins(uint8_t data, uint8_t clock, uint8_t select)
      : data_(arduino_pin(data)), clock_(arduino_pin(clock)), select_(arduino_pin(select)) {}

  void begin() {
    make_output(select_, true);
    make_output(clock_, true);
    make_output(data_);
  }

  void write(uint8_t byte) {
    select_.set(false);
    for (uint8_t mask = 0x80; mask != 0; mask >>= 1) {
      clock_.set(false);
      data_.set((byte & mask) != 0);
      delay_us(1);
      clock_.set(true);
      delay_us(1);
    }
    select_.set(true);
  }

  void delay_us(uint16_t us) { arduino_delay_us(us); }

 private:
  ArduinoPin data_;
  ArduinoPin clock_;
  ArduinoPin select_;
};

class SerialPinsWithRs : public SerialPins {
 public:
  SerialPinsWithRs(uint8_t rs, uint8_t data, uint8_t clock, uint8_t select)
      : SerialPins(data, clock, select), rs_(arduino_pin(rs)) {}

  void begin() {
    SerialPins::begin();
    make_output(rs_);
  }

  void set_rs(bool high) { rs_.set(high); }

 private:
  ArduinoPin rs_;
};

}  // namespace detail
}  // namespace lcdglyph
