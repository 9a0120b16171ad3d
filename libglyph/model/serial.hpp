// What stands between a serial bus and a controller: a backpack, or the chip's own interface.
#pragma once

#include "model/module.hpp"

namespace lcdglyph::model {

/// Each call comes at the time of the byte's acknowledge.
class I2cDevice {
 public:
  virtual ~I2cDevice() = default;

  /// A transaction with this device begins.
  virtual void start() {}
  virtual void receive(std::uint8_t byte) = 0;
  /// Empty if the device cannot be read.
  virtual std::optional<std::uint8_t> transmit() { return std::nullopt; }
};

/// The expander output that each signal is soldered to; -1 for none.
struct Soldering {
  int rs;
  int rw;
  int enable;
  std::array<int, 4> data;  ///< DB4 to DB7.
  int backlight;
  bool backlight_when_low = false;
  int second_enable = -1;
};

constexpr Soldering usual_soldering = {0, 1, 2, {4, 5, 6, 7}, 3};

/// Eight outputs that change together, and the module behind them. On its own it is a 74HC595.
class Latch {
 public:
  Latch(Module& module, const Soldering& soldering) : module_(module), soldering_(soldering) {}

  void set(std::uint8_t outputs);

  /// The outputs, less those that the module pulls low.
  std::uint8_t levels();

  bool backlight() const;

 private:
  bool is_high(int output) const { return output >= 0 && (outputs_ >> output & 1) != 0; }

  Module& module_;
  Soldering soldering_;
  std::uint8_t outputs_ = 0xFF;
};

class Pcf8574 : public I2cDevice {
 public:
  Pcf8574(Module& module, const Soldering& soldering) : latch(module, soldering) {}

  void receive(std::uint8_t byte) override { latch.set(byte); }
  std::optional<std::uint8_t> transmit() override { return latch.levels(); }

  Latch latch;
};

class Mcp23008 : public I2cDevice {
 public:
  Mcp23008(Module& module, const Soldering& soldering) : latch(module, soldering) {}

  void start() override { pointer_.reset(); }
  void receive(std::uint8_t byte) override;

  /// Its registers go back to their defaults: all pins are inputs.
  void power_on() { registers_ = defaults; }

  Latch latch;

 private:
  static constexpr std::array<std::uint8_t, 11> defaults = {0xFF};

  std::array<std::uint8_t, 11> registers_ = defaults;
  std::optional<std::size_t> pointer_;
};

/// An MCP23017 as it is soldered on Adafruit's RGB LCD shield.
class Mcp23017Shield : public I2cDevice {
 public:
  explicit Mcp23017Shield(Module& module) : latch_(module, {7, 6, 5, {4, 3, 2, 1}, -1}) {}

  void start() override { awaits_pointer_ = true; }
  void receive(std::uint8_t byte) override;
  std::optional<std::uint8_t> transmit() override;

  /// Its registers go back to their defaults: all pins are inputs.
  void power_on() { registers_ = defaults; }

  /// The initials of the lights that are on, out of "RGB".
  std::string lights() const;

  std::uint8_t grounded = 0;  ///< The pins of port A whose buttons are down.

 private:
  /// In the order of their addresses while BANK is clear: port A's, then port B's, of each.
  static constexpr std::array<std::uint8_t, 22> defaults = {0xFF, 0xFF};

  std::size_t next_register();

  Latch latch_;
  std::array<std::uint8_t, 22> registers_ = defaults;
  std::size_t pointer_ = 0;
  bool awaits_pointer_ = false;
};

/// Hands a byte to a controller that has a serial interface of its own.
void write_serially(Module& module, Transfer transfer);

/// The I2C of the RW1063, AiP31068, ST7032 and US2066. It acknowledges even when busy.
class ControllerI2c : public I2cDevice {
 public:
  explicit ControllerI2c(Module& module) : module_(module) {}

  void start() override { control_.reset(); }
  void receive(std::uint8_t byte) override;

 private:
  Module& module_;
  std::optional<std::uint8_t> control_;
};

}  // namespace lcdglyph::model
