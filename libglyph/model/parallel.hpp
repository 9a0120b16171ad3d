// A controller's parallel bus, edge by edge.
#pragma once

#include "model/controller.hpp"

namespace lcdglyph::model {

/// The levels that the processor puts on one controller's pins.
struct Lines {
  bool rs = false;
  bool rw = false;
  bool enable = false;
  std::uint8_t data = 0xFF;  ///< A line that nobody drives is pulled up.
};

class ParallelInterface {
 public:
  ParallelInterface(const Chip& chip, Timeline& timeline, Controller& controller)
      : timing_(chip.bus),
        counts_zeros_(chip.extension == Extension::ws0010),
        timeline_(timeline),
        controller_(controller) {}

  /// The lines change now, all at once.
  void drive(const Lines& lines);

  /// What the controller puts on DB7..DB0 now, if it is being read.
  std::optional<std::uint8_t> output();

  /// Forgets a half byte, and a pulse that has begun.
  void power_on();

  /// Noise gives E a pulse of its own, with the other lines as they are.
  void add_stray_pulse();

  bool holds_half_byte() const { return half_.has_value(); }

  int pulses_to_lose = 0;
  /// No datasheet says which RS counts when the halves of a byte disagree.
  bool first_half_picks_register = false;

 private:
  void check_changes(const Lines& lines);
  void rise();
  void fall();
  void latch();

  static constexpr Time long_ago = -std::chrono::seconds(1);

  BusTiming timing_;
  bool counts_zeros_;  ///< Five nibbles of 0 leave it waiting for a low half.
  int zeros_ = 0;
  Timeline& timeline_;
  Controller& controller_;
  Lines lines_;
  Time rose_ = long_ago;
  Time fell_ = long_ago;
  Time address_changed_ = long_ago;
  Time data_changed_ = long_ago;
  bool in_pulse_ = false;  ///< E is high, and the controller heeds it.
  std::optional<Transfer> half_;
  std::uint8_t being_read_ = 0xFF;
};

}  // namespace lcdglyph::model
