// The real Screen and driver, wired to the model of a module whose size is known at run time.
#pragma once

#include <lcdglyph/bus/parallel.hpp>
#include <lcdglyph/bus/serial.hpp>
#include <lcdglyph/detail/run_time.hpp>
#include <lcdglyph/screen.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "host/pattern/pattern.hpp"
#include "model/ports.hpp"

namespace lcdglyph::detail {

class SimulatedDisplay {
 public:
  /// Powers the module on and starts it. `rom` is a `bin` image, and `controller` a name that
  /// `model::chip_named` knows: "rw1063" is driven by its I2C, and the others by four data lines.
  /// The charset must outlive the display. Throws if the glass cannot show its cell.
  SimulatedDisplay(const Charset& charset, std::string rom, const model::PanelGeometry& glass,
                   std::string_view controller = "hd44780");

  /// Replaces the whole screen, and flushes. A line feed ends a row.
  void print(std::string_view text);

  /// Prints from a cell onwards, and does not flush.
  void print_at(int column, int row, std::string_view text);

  /// Throws std::logic_error if the model has found fault with the driver.
  void flush();

  /// What the model's RAM and glass hold.
  std::vector<std::uint8_t> row(int index) const { return module_.codes_in(index); }
  Pattern dots(int column, int row) const { return {cell_, module_.dots_at(column, row)}; }

 private:
  AnyBus bus_for(std::string_view controller);

  Cell cell_;
  model::Module module_;
  ParallelBus<model::PinPort> parallel_bus_{model::PinPort(module_, 4)};
  model::ControllerI2c i2c_device_{module_};
  model::I2cWires i2c_wires_{.device = &i2c_device_, .address = Rw1063::usual_address};
  I2cBus<model::I2cPort, Rw1063> i2c_bus_{i2c_wires_.address, model::I2cPort(module_, i2c_wires_)};
  Screen<AnyBus, AnyGeometry> screen_;
};

}  // namespace lcdglyph::detail
