// A whole display module: one or two controllers, and the glass that they drive.
//
// The model is stricter than the hardware. Where a chip would merely mangle something, it adds
// a line to `violations`. It shares no code with the driver, so that it can judge it.
#pragma once

#include <deque>

#include "model/parallel.hpp"

namespace lcdglyph::model {

struct PanelGeometry {
  int columns = 16;
  int rows = 2;
  bool split = false;  ///< One row, whose right half is the controller's second line.
};

/// The levels on the module's connector.
struct Pins {
  bool rs = false;
  bool rw = false;
  std::array<bool, 2> enable{};
  std::uint8_t data = 0xFF;
};

/// Top row first, bit 4 leftmost. At 5x8 the last three are blank.
using Dots = std::array<std::uint8_t, 11>;

class Module {
 public:
  /// `rom` is 4096 bytes, 16 a code. The power comes on at time 0.
  Module(const Chip& chip, const PanelGeometry& glass, std::string rom);
  Module(const Module&) = delete;
  Module& operator=(const Module&) = delete;

  Timeline& timeline() { return timeline_; }
  Time now() const { return timeline_.now; }
  void wait(Time duration) { timeline_.now += duration; }
  const std::vector<std::string>& violations() const { return timeline_.violations; }

  void drive(const Pins& pins);

  /// The levels of DB7..DB0 as the processor would read them.
  std::uint8_t data();

  /// The power fails and comes back, now.
  void dip_power();

  const PanelGeometry& glass() const { return glass_; }
  int controller_count() const { return static_cast<int>(controllers_.size()); }
  Controller& controller(int index = 0) { return controllers_.at(index); }
  ParallelInterface& interface(int index = 0) { return interfaces_.at(index); }

  /// The code in the DDRAM behind a cell of the glass; a space if no line drives that cell.
  std::uint8_t code_at(int column, int row) const;
  std::vector<std::uint8_t> codes_in(int row) const;

  /// What a cell shows, with the underline cursor. A blinking cell is in its plain phase.
  Dots dots_at(int column, int row) const;

 private:
  struct Wire {
    const Controller& controller;
    std::optional<int> address;
  };

  Wire wire_of(int column, int row) const;
  Dots pattern_of(const Controller& controller, std::uint8_t code) const;

  PanelGeometry glass_;
  std::string rom_;
  Timeline timeline_;
  std::deque<Controller> controllers_;
  std::deque<ParallelInterface> interfaces_;
};

}  // namespace lcdglyph::model
