// Winstar's character OLEDs, which look like an HD44780 but start and clear in their own way.
#pragma once

#include "../detail/instructions.hpp"

namespace lcdglyph {

/// A WS0010 on a timed `ParallelBus` or on a `BackpackBus`. Page numbers are its datasheet's.
template <class Bus>
class Ws0010 : public Bus {
 public:
  Ws0010() = default;
  Ws0010(const Bus& bus) : Bus(bus) {}

  void wake(detail::Mode mode, uint8_t controller, bool cold) {
    // The supply is given 500 ms to settle (page 22).
    for (uint8_t i = 0; cold && controller == 0 && i < 10; ++i) this->wait_us(50000);
    this->prepare();
    const uint8_t function = Bus::function_set | mode.function;
    if ((function & detail::instruction::eight_bits) == 0) {
      // Five nibbles of 0 and one of 2 bring it into step, from either half of a byte (page 43).
      instruct(0x00, controller);
      instruct(0x00, controller);
      instruct(0x02, controller);
    }
    instruct(function, controller);
    // The display may be on: from before, or because at power-on open lines made a 0 into 0F.
    if (cold) control_[controller] = detail::instruction::display_control;
    change_font(function, controller);
    instruct(characters_with_power, controller);
  }

  void send(uint8_t byte, detail::Register target, uint8_t controller) {
    using namespace detail::instruction;
    if (target == detail::Register::data) return Bus::send(byte, target, controller);
    if (is(function_set, byte)) return change_font(byte, controller);
    if (is(display_control, byte)) control_[controller] = byte;
    instruct(byte, controller);
    if (byte == clear) this->wait_us(clear_us);
  }

 private:
  static constexpr uint8_t characters_with_power = 0x17;  // Page 30.
  static constexpr uint16_t clear_us = 6200;              // Page 24.

  /// An instruction is known by its highest bit.
  static bool is(uint8_t instruction, uint8_t byte) { return byte / instruction == 1; }

  void instruct(uint8_t byte, uint8_t controller) {
    Bus::send(byte, detail::Register::instruction, controller);
  }

  /// The display must be off for this (page 31).
  void change_font(uint8_t function, uint8_t controller) {
    instruct(detail::instruction::display_control, controller);
    instruct(function, controller);
    instruct(control_[controller], controller);
  }

  uint8_t control_[2] = {};  ///< Each controller's last Display Control.
};

}  // namespace lcdglyph
