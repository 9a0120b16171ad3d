// A module on each kind of bus, ready for a Driver or a Screen.
#pragma once

#include <lcdglyph/bus/backpack.hpp>
#include <lcdglyph/bus/parallel.hpp>
#include <lcdglyph/bus/serial.hpp>
#include <lcdglyph/bus/shield.hpp>
#include <lcdglyph/driver.hpp>
#include <lcdglyph/screen.hpp>

#include "firmware/looking.hpp"
#include "support/notation.hpp"

namespace lcdglyph::detail {

template <std::uint8_t DataLines = 4, Pace Paced = Pace::timed>
struct ParallelRig {
  using Bus = ParallelBus<model::PinPort, DataLines, Paced>;

  explicit ParallelRig(const model::PanelGeometry& glass, std::string_view chip = "slowest",
                       const std::string& rom = "a00")
      : module(glass, chip, rom) {}

  Bus bus() {
    model::PinPort port(module, DataLines);
    port.after_pulse = [this] {
      if (at_each_step) at_each_step();
    };
    return Bus(port);
  }

  StrictModule module;
  std::function<void()> at_each_step;  ///< After each pulse of E.
};

template <class Device>
struct I2cRig {
  template <class... Extra>
  I2cRig(const model::PanelGeometry& glass, std::string_view chip, const std::string& rom,
         const Extra&... extra)
      : module(glass, chip, rom), device(module, extra...) {
    wires.refuses = [this] {
      if (at_each_step) at_each_step();
      return std::exchange(refuse_next, false);
    };
  }

  model::I2cPort port() { return {module, wires}; }

  StrictModule module;
  Device device;
  model::I2cWires wires{.device = &device};
  std::function<void()> at_each_step;  ///< Before each byte.
  bool refuse_next = false;
};

struct Pcf8574Rig : I2cRig<model::Pcf8574> {
  using Bus = BackpackBus<Pcf8574<model::I2cPort>>;

  explicit Pcf8574Rig(const model::PanelGeometry& glass,
                      const model::Soldering& soldering = model::usual_soldering,
                      std::string_view chip = "slowest")
      : I2cRig(glass, chip, "a00", soldering) {}

  Bus bus(const Backpack& wiring = Backpack::usual()) {
    return Bus(Pcf8574<model::I2cPort>(wires.address, port()), wiring);
  }
};

struct Mcp23008Rig : I2cRig<model::Mcp23008> {
  using Bus = BackpackBus<Mcp23008<model::I2cPort>>;

  explicit Mcp23008Rig(const model::PanelGeometry& glass)
      : I2cRig(glass, "slowest", "a00", model::Soldering{1, -1, 2, {3, 4, 5, 6}, 7}) {}

  Bus bus() { return Bus(Mcp23008<model::I2cPort>(wires.address, port())); }
};

struct ShieldRig : I2cRig<model::Mcp23017Shield> {
  using Bus = BackpackBus<Mcp23017Shield<model::I2cPort>>;

  explicit ShieldRig(const model::PanelGeometry& glass) : I2cRig(glass, "slowest", "a00") {
    wires.address = 0x20;
  }

  Bus bus() { return Bus(Mcp23017Shield<model::I2cPort>(wires.address, port())); }
};

template <class Chip>
struct OwnI2cRig : I2cRig<model::ControllerI2c> {
  using Bus = I2cBus<model::I2cPort, Chip>;

  static constexpr const char* name = std::is_same_v<Chip, Rw1063>     ? "rw1063"
                                      : std::is_same_v<Chip, Aip31068> ? "aip31068"
                                      : std::is_same_v<Chip, St7032>   ? "st7032"
                                                                       : "us2066";

  explicit OwnI2cRig(const model::PanelGeometry& glass, const std::string& rom = "a00")
      : I2cRig(glass, name, rom) {}

  Bus bus(const Chip& chip = Chip()) { return Bus(wires.address, port(), chip); }
};

struct Hc595Rig {
  using Bus = BackpackBus<Hc595<model::SpiPort>>;

  explicit Hc595Rig(const model::PanelGeometry& glass) : module(glass) {}

  Bus bus() { return Bus(Hc595<model::SpiPort>(model::SpiPort(module, &latch))); }

  StrictModule module;
  model::Latch latch{module, {1, -1, 2, {6, 5, 4, 3}, 7}};
};

struct SpiRig {
  using Bus = SpiBus<model::SpiPort>;

  explicit SpiRig(const model::PanelGeometry& glass) : module(glass, "rw1063") {}

  Bus bus() { return Bus(model::SpiPort(module)); }

  StrictModule module;
};

template <class Shape>
model::PanelGeometry glass_for() {
  return {Shape::columns(), Shape::rows(), Shape::wiring() == Wiring::split};
}

/// A Screen that has begun, with the traffic of that forgotten.
template <class Shape, class Rig = ParallelRig<>, std::uint8_t Icons = 0>
struct Running : Rig {
  explicit Running(const Charset& charset = charsets::a00_ru)
      : Rig(glass_for<Shape>()), screen(charset, this->bus()) {
    REQUIRE(screen.begin() == Status::ok);
    this->module.forget_traffic();
  }

  Status show(const Text& text) {
    screen.print({0, 0, 0xFF, 0xFF}, text);
    return screen.flush();
  }

  Screen<typename Rig::Bus, Shape, Icons> screen;
};

}  // namespace lcdglyph::detail
