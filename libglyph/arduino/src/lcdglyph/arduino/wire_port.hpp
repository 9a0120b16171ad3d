// I2C by Arduino's Wire.
#pragma once

#include <Wire.h>

#include "pin.hpp"

namespace lcdglyph {

class WirePort {
 public:
  /// A faster clock needs padding between bytes. On AVR the clock is read from the hardware.
  /// Elsewhere Wire does not tell, so `fastest_hz` is what the sketch promises not to exceed.
  WirePort(TwoWire& wire = Wire, uint32_t fastest_hz = 400000)
      : wire_(&wire), byte_us_(clamped(clocks_per_byte * 1000000UL / fastest_hz)) {}

#if defined(TWBR) && defined(BUFFER_LENGTH)
  static constexpr uint8_t capacity = BUFFER_LENGTH < 32 ? BUFFER_LENGTH : 32;
#else
  static constexpr uint8_t capacity = 31;  // On an ATtiny the address takes one of Wire's 32 bytes.
#endif

  void begin() {
    start_wire();
    limit_waiting(*wire_, 0);
  }

  /// Keeps a clock that the sketch has set, where that can be told.
  void start_wire() {
#ifdef TWBR
    if ((TWCR & _BV(TWEN)) == 0) wire_->begin();
#else
    wire_->begin();
#endif
  }

  bool write(uint8_t address, const uint8_t* bytes, uint8_t count) {
    wire_->beginTransmission(address);
    wire_->write(bytes, count);
    return wire_->endTransmission() == 0;
  }

  bool read(uint8_t address, uint8_t& byte) {
    if (wire_->requestFrom(address, uint8_t{1}) != 1) return false;
    byte = static_cast<uint8_t>(wire_->read());
    return true;
  }

  /// Whether the clock can be read, and is 100 kHz or less, as it usually is.
  static bool is_known_slow() {
#ifdef TWBR
    return TWBR >= cycles_per_us * 5 - 8;
#else
    return false;
#endif
  }

  uint8_t byte_us() const {
#ifdef TWBR
    return is_known_slow() ? 90 : clocks_per_byte * (16U + 2U * TWBR) / cycles_per_us;
#else
    return byte_us_;
#endif
  }

  void delay_us(uint16_t us) { detail::arduino_delay_us(us); }

 private:
#ifdef TWBR
  static constexpr uint8_t cycles_per_us = (F_CPU + 999999) / 1000000;
#endif
  static constexpr uint8_t clocks_per_byte = 9;
  /// It holds for the whole bus, where sensors stretch the clock for up to 150 ms.
  static constexpr uint32_t timeout_us = 500000;

  static constexpr uint8_t clamped(uint32_t us) { return us < 1 ? 1 : us > 0xFF ? 0xFF : us; }

  /// AVR's Wire waits for ever on a line that is held low, unless told not to.
  template <class AnyWire>
  static auto limit_waiting(AnyWire& wire, int) -> decltype(wire.setWireTimeout(0, true)) {
    return wire.setWireTimeout(timeout_us, true);
  }

  /// Other boards' have a time-out from the start, or none to set.
  static void limit_waiting(TwoWire& /*wire*/, long) {}

  TwoWire* wire_;
  uint8_t byte_us_;
};

}  // namespace lcdglyph
