// The ATmega's I2C master. It takes the place of simavr's, which ignores the clock rate.
#pragma once

#include "model/ports.hpp"

struct avr_t;

namespace lcdglyph::detail {

/// A byte takes nine clocks, and a START or a STOP one.
class AvrTwi {
 public:
  AvrTwi(avr_t& avr, model::I2cWires& wires);
  AvrTwi(const AvrTwi&) = delete;
  AvrTwi& operator=(const AvrTwi&) = delete;

  /// Ends the action in progress, if its time has come.
  void catch_up();

 private:
  enum class Action { none, start, stop, byte };
  enum class Phase { address, writing, reading };

  void control(std::uint8_t bits);
  std::uint8_t transfer_byte();

  avr_t& avr_;
  model::I2cWires& wires_;
  Action action_ = Action::none;
  Phase phase_ = Phase::address;
  std::uint64_t ends_at_ = 0;
};

}  // namespace lcdglyph::detail
