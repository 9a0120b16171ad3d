// The kinds of module on I2C, and finding one.
#pragma once

#include <lcdglyph/detail/run_time.hpp>
#include <lcdglyph/host/show.hpp>

#include "host/rom/display.hpp"
#include "host/system/i2c.hpp"

namespace lcdglyph::detail {

/// The way to one module.
struct I2cLink {
  HostI2c port;
  std::uint8_t address;
  std::shared_ptr<void> owner;  ///< Of what `bus` refers to.
  AnyBus bus;
  bool has_tall_cells;
  bool has_four_lines = false;
};

/// Opens the device and settles the address; sends nothing but addresses. Throws unless the display
/// has a size and a cell that such a module can have.
I2cLink open_link(const host::Connection& connection, const Display& display,
                  host::OptionSpeller spell);

}  // namespace lcdglyph::detail
