// Boards for firmware that runs on the host: ports whose other end is the model.
// Nothing takes time but a delay or a serial clock, as on an infinitely fast processor.
#pragma once

#include "model/serial.hpp"

namespace lcdglyph::model {

/// What all ports have.
class Board {
 public:
  explicit Board(Module& module) : module_(&module) {}

  void begin() {}
  void delay_us(std::uint16_t us) { module_->wait(std::chrono::microseconds(us)); }

 protected:
  Module& module() const { return *module_; }

 private:
  Module* module_;
};

class PinPort : public Board {
 public:
  /// With 4 data lines, DB3..DB0 are left open.
  PinPort(Module& module, int data_lines) : Board(module), open_(data_lines == 4 ? 0x0F : 0) {}

  void set_rs(bool high);
  void set_data(std::uint8_t levels);
  void set_enable(std::uint8_t controller, bool high);
  void set_reading(bool reading);
  std::uint8_t data() { return module().data() | open_; }

  std::function<void()> after_pulse;

 private:
  std::uint8_t open_;
  Pins pins_;
};

/// An I2C bus with one device on it.
struct I2cWires {
  I2cDevice* device = nullptr;  ///< Null while unplugged.
  std::uint8_t address = 0x27;
  int clock_khz = 100;
  /// Asked before each byte, the address too. True loses the byte, and ends the transaction.
  std::function<bool()> refuses;
  std::vector<std::vector<std::uint8_t>> transactions;  ///< The bytes written, less the address.

  bool acknowledges() const { return device != nullptr && !(refuses && refuses()); }
};

class I2cPort : public Board {
 public:
  I2cPort(Module& module, I2cWires& wires) : Board(module), wires_(&wires) {}

  bool write(std::uint8_t address, const std::uint8_t* bytes, std::uint8_t count);
  bool read(std::uint8_t address, std::uint8_t& byte);
  std::uint8_t byte_us() const { return static_cast<std::uint8_t>(9000 / wires_->clock_khz); }

 private:
  void clock(int cycles);
  bool start(std::uint8_t address);
  bool acknowledges();

  I2cWires* wires_;
};

/// SPI at 2 MHz, to a shift register or to an RW1063.
class SpiPort : public Board {
 public:
  explicit SpiPort(Module& module, Latch* latch = nullptr) : Board(module), latch_(latch) {}

  void set_rs(bool high) { rs_ = high; }
  void write(std::uint8_t byte);

 private:
  Latch* latch_;
  bool rs_ = false;
};

}  // namespace lcdglyph::model
