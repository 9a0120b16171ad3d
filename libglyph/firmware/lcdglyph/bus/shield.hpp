// Adafruit's RGB LCD shield: an MCP23017 with the display, three lights and five buttons on it.
#pragma once

#include "backpack.hpp"

namespace lcdglyph {
namespace shield {

constexpr uint8_t red = 1, green = 2, blue = 4, white = red | green | blue;
constexpr uint8_t select = 1, right = 2, down = 4, up = 8, left = 16;

}  // namespace shield

/// The outputs of a `BackpackBus`, with its usual wiring alone.
///
/// The registers stay where they are at power-on, so that other programs still find them. The
/// pointer then swings between the two ports, and each change of the outputs takes two bytes.
template <class Port>
class Mcp23017Shield : public detail::I2cQueue<Port> {
  static_assert(detail::capacity_of<Port>(0) >= 3, "a transaction is a pointer and both ports");

 public:
  static constexpr uint8_t usual_address = 0x20;
  static constexpr bool can_fail = true;

  explicit Mcp23017Shield(uint8_t device = usual_address, const Port& i2c = Port())
      : detail::I2cQueue<Port>(i2c, device) {}

  /// Port B. The bus's one light stands for all three.
  static constexpr Backpack usual_wiring() { return {7, 6, 5, 4, 3, 2, 1, 0, true}; }

  /// Those of `shield` that are held down, or none if nothing answers. The display must have begun.
  uint8_t buttons() {
    const uint8_t pointer = gpio_a;
    uint8_t levels = 0;
    const bool answered =
        this->port.write(this->address, &pointer, 1) && this->port.read(this->address, levels);
    return answered ? levels & button_pins : 0;
  }

  /// Which lights of `shield` the next `set_backlight(true)` turns on.
  uint8_t color = shield::white;

  void configure() {
    set_register(0x05, 0x00);         // IOCON, if its BANK bit has moved it there.
    set_register(0x0A, 0x20);         // IOCON: the pointer stays on a pair of registers.
    set_register(0x00, input_pins);   // IODIRA.
    set_register(0x01, 0x00);         // IODIRB.
    set_register(0x02, button_pins);  // IPOLA: a button pulls its pin low.
    set_register(0x0C, input_pins);   // GPPUA.
  }

  void set(uint8_t levels) {
    // Each light is on when its pin is low: red on GPA6, green on GPA7 and blue on GPB0.
    const uint8_t dark = (levels & 1) != 0 ? shield::white : ~color & shield::white;
    if (this->room() < 2) this->drain();
    if (this->empty()) this->push(gpio_b);
    this->push((levels & 0xFE) | dark >> 2, static_cast<uint8_t>(dark << 6));
  }

  void set_twice(uint8_t first, uint8_t second) {
    set(first);
    set(second);
  }

  /// Repeats the outputs until the next change will come at least `us` after the last.
  void idle(uint8_t levels, uint8_t us) {
    const uint16_t change_us = 2 * this->port.byte_us();
    for (uint16_t passed = change_us; passed < us; passed += change_us) set(levels);
  }

  uint8_t read() = delete;

 private:
  static constexpr uint8_t gpio_a = 0x12, gpio_b = 0x13;
  static constexpr uint8_t button_pins = 0x1F, input_pins = 0x3F;

  void set_register(uint8_t pointer, uint8_t value) {
    this->drain();
    this->push(pointer, value);
    this->drain();
  }
};

}  // namespace lcdglyph
