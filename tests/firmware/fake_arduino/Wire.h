// A stand-in for Wire, whose other end is the model.
#pragma once

#include <vector>

#include "Arduino.h"
#include "model/ports.hpp"

// NOLINTBEGIN(readability-identifier-naming): Arduino's names.

/// As awkward as any core's: it holds 31 bytes, and makes a read of an empty transmission.
class TwoWire {
 public:
  void begin() { begun = true; }
  void setWireTimeout(std::uint32_t us, bool /*reset*/) { timeout_us = us; }

  void beginTransmission(std::uint8_t address) {
    address_ = address;
    bytes_.clear();
  }

  std::size_t write(std::uint8_t byte) {
    if (bytes_.size() == capacity) return 0;
    bytes_.push_back(byte);
    return 1;
  }

  void write(const std::uint8_t* bytes, std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) write(bytes[i]);
  }

  std::uint8_t endTransmission() {
    if (bytes_.empty()) return requestFrom(address_, 1) == 1 ? 0 : 2;
    return port().write(address_, bytes_.data(), bytes_.size()) ? 0 : 2;
  }

  std::uint8_t requestFrom(std::uint8_t address, std::uint8_t /*count*/) {
    return port().read(address, received_) ? 1 : 0;
  }

  int read() const { return received_; }

  lcdglyph::model::I2cWires* wires = nullptr;
  std::size_t capacity = 31;
  bool begun = false;
  std::uint32_t timeout_us = 0;

 private:
  lcdglyph::model::I2cPort port() const { return {*fake_arduino::module, *wires}; }

  std::uint8_t address_ = 0;
  std::uint8_t received_ = 0;
  std::vector<std::uint8_t> bytes_;
};

inline TwoWire Wire;

// NOLINTEND(readability-identifier-naming)
