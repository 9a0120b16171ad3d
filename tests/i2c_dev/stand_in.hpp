// An I2C bus for programs under test: the kernel's side of i2c-dev, with the model on its wires.
// Only a sleep or the bus's clock takes time, as on an infinitely fast computer.
#pragma once

#include <map>
#include <memory>
#include <set>

#include "model/ports.hpp"
#include "preload/call.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {

class StandInBus {
 public:
  /// With a module that has the ROM of that name, behind the usual backpack at 0x27.
  explicit StandInBus(const model::PanelGeometry& glass = {16, 2},
                      std::string_view chip = "hd44780", const std::string& rom = "a00");

  /// Puts another device in front of the module.
  template <class Device, class... Wiring>
  Device& plug(std::uint8_t address, const Wiring&... wiring) {
    const auto device = std::make_shared<Device>(module, wiring...);
    device_ = device;
    wires.device = device.get();
    wires.address = address;
    return *device;
  }

  /// Runs a script in the sandbox, where the file "i2c-1" is this bus to `lcdglyph`, and to the
  /// program that `manual NAME` runs. `show` is short for `lcdglyph show --device i2c-1`.
  /// If the script sets `launcher`, that command starts them.
  Outcome run(const std::string& script);

  Sandbox sandbox;
  model::Module module;
  model::I2cWires wires;

  std::set<int> bystanders;    ///< Addresses at which other chips answer.
  std::set<int> kernel_owned;  ///< Addresses that a kernel driver has.
  int fault = 0;               ///< The errno of every transfer, if any.
  bool sends_empty_writes = true;

  std::map<int, long> bytes_sent;  ///< For each address that was called.

 private:
  long answer(SystemCall& call);
  long transfer(SystemCall& call);

  std::shared_ptr<model::I2cDevice> device_;
  int selected_ = 0;
};

}  // namespace lcdglyph::detail
