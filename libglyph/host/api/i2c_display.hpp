// Frames on a real module.
//
// A frame numbers its slots as if CGRAM were empty, and a stream has no one charset. So each
// pattern becomes an icon, and the firmware's Screen gives out the slots: a pattern stays where it
// is, and a cell is rewritten or blanked before its slot changes hands.
#pragma once

#include <lcdglyph/screen.hpp>
#include <map>

#include "host/api/i2c_link.hpp"

namespace lcdglyph::detail {

class I2cDisplay {
 public:
  /// Leaves the module as it is until the first frame. Patterns get only so many `slots`.
  I2cDisplay(const host::Connection& connection, const Display& display, int slots,
             host::OptionSpeller spell);
  I2cDisplay(const I2cDisplay&) = delete;
  I2cDisplay& operator=(const I2cDisplay&) = delete;

  void show(const host::Frame& frame);

 private:
  using Rows = std::array<std::uint8_t, tallest_cell>;

  /// For two frames, the old and the new, of two controllers each.
  static constexpr std::uint8_t most_icons = 2 * 2 * most_slots;

  void draw(const host::Frame& frame, int column, int row);
  const Icon& icon_of(const host::Bytes& pattern);

  I2cLink link_;
  Size size_;
  Charset charset_;
  std::map<Rows, Icon> icons_;
  Screen<AnyBus, AnyGeometry, most_icons> screen_;
  bool started_ = false;
};

}  // namespace lcdglyph::detail
