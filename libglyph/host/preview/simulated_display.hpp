// The real Screen and driver, wired to the model of a module whose size is known at run time.
#pragma once

#include <lcdglyph/layout.hpp>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "host/pattern/pattern.hpp"
#include "model/module.hpp"

namespace lcdglyph::detail {

class SimulatedDisplay {
 public:
  /// Powers the module on and starts it. `rom` is a `bin` image, and `controller` a name that
  /// `model::chip_named` knows: "rw1063" is driven by its I2C, and the others by four data lines.
  /// The charset must outlive the display. Throws if the glass cannot show its cell.
  SimulatedDisplay(const Charset& charset, std::string rom, const model::PanelGeometry& glass,
                   std::string_view controller = "hd44780");
  ~SimulatedDisplay();

  /// Replaces the whole screen, and flushes. A line feed ends a row. False if not all of it fits.
  bool print(std::string_view text, Align align = Align::left, Overflow overflow = Overflow::clip);

  /// Prints from a cell onwards, and does not flush.
  bool print_at(int column, int row, std::string_view text);

  /// Throws std::logic_error if the model has found fault with the driver.
  void flush();

  How worst() const;

  /// What the model's RAM and glass hold.
  std::vector<std::uint8_t> row(int index) const { return module_.codes_in(index); }
  Pattern dots(int column, int row) const;

  model::Module& module() { return module_; }

  /// A Screen on either bus.
  class Firmware;

 private:
  Cell cell_;
  model::Module module_;
  std::unique_ptr<Firmware> firmware_;
};

}  // namespace lcdglyph::detail
