// The HD44780's instruction set, and what every bus has in common.
//
// A bus has these members. Once one of them fails, all do nothing until `finish`.
//
//   can_fail                          whether `finish` can give anything but `ok`
//   has_tall_cells                    whether its controller knows 5x10
//   addresses_are_dear                whether an address takes longer than a data byte
//   function_set                      that instruction, with the bus's own DL bit
//   has_free_function_bits            whether its bits 1 and 0 are the program's to set
//   timing                            how long to let the controller work
//   open()                            sets up the port, and sends nothing
//   probe()                           fails if no display is there
//   wake(mode, controller, cold)      from any state, ends in Function Set as the `Mode` says
//   send(byte, register, controller)  may be queued
//   wait_us(us)                       sends what is queued, then waits
//   finish()                          sends what is queued, and gives the status
//   receive(register, controller)     only if it has a way to read,
//   can_read()                        and then whether that way is wired
//   set_backlight(on)                 does nothing if it has none
//   prepare()                         only if a WS0010 may be on it: `wake`, up to the first pulse
//   keep_contrast(level)              only if its controller has one: false if out of range,
//   send_contrast(function)           and then sends it, ending in Function Set with those bits
#pragma once

#include "../status.hpp"
#include "../timing.hpp"

namespace lcdglyph {
namespace detail {

/// RS.
enum class Register : uint8_t { instruction, data };

namespace instruction {

constexpr uint8_t clear = 0x01;
constexpr uint8_t home = 0x02;
constexpr uint8_t entry_mode = 0x04, increment = 0x02, shift_on_write = 0x01;
constexpr uint8_t display_control = 0x08, display_on = 0x04, cursor_on = 0x02, blink_on = 0x01;
constexpr uint8_t shift = 0x10, whole_display = 0x08, to_the_right = 0x04;
constexpr uint8_t function_set = 0x20, eight_bits = 0x10, two_lines = 0x08, tall_cells = 0x04;
constexpr uint8_t free_function_bits = 0x03;  // A ROM page, a font or a brightness, if anything.
constexpr uint8_t cgram_address = 0x40;
constexpr uint8_t ddram_address = 0x80;

constexpr uint8_t display_bits(bool display, bool cursor, bool blink) {
  return (display ? display_on : 0) | (cursor ? cursor_on : 0) | (blink ? blink_on : 0);
}

}  // namespace instruction

/// What a controller is woken into.
struct Mode {
  uint8_t function;  ///< The low four bits of Function Set.
  bool four_lines;   ///< Only for a US2066,
  uint8_t rom_bits;  ///< as are these: its ROM, or zero to leave the choice to the bus.
};

constexpr uint8_t busy_flag = 0x80;

// From the datasheets' start-up charts: the longest that any of them asks for.
constexpr uint16_t power_on_us = 40000;
constexpr uint16_t first_function_set_us = 4100;
constexpr uint16_t start_up_step_us = 100;
constexpr uint16_t start_up_clear_us = 10000;

/// Clear takes 410 clocks where a write takes 10. `timing::safe` is set by chips whose writes take
/// more, so its Clear is shorter than that.
constexpr uint16_t clear_us(Timing profile) {
  return profile.execute_us == timing::safe.execute_us ? 2200 : profile.execute_us * 42U;
}

/// Brings a parallel interface into step, whatever its width and even in the middle of a byte.
/// The first pulse may complete a Return Home, which its wait also covers.
/// `pulse(levels)` must clock the data lines in once, with RS low.
template <class Bus, class Pulse>
void synchronize(Bus& bus, uint8_t data_lines, uint8_t function, Pulse pulse) {
  constexpr uint8_t wide = instruction::function_set | instruction::eight_bits;
  const uint8_t pulses = data_lines == 4 ? 4 : 3;
  for (uint8_t i = 0; i < pulses; ++i) {
    pulse(i < 3 ? wide | (data_lines == 8 ? function : 0) : instruction::function_set);
    bus.wait_us(i == 0 ? first_function_set_us : start_up_step_us);
  }
}

}  // namespace detail
}  // namespace lcdglyph
