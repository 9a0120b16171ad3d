// Work for a screen that reaches each part of the firmware, on a port that only reports.
// It is built both for the host and for a Cortex-M0.
#pragma once

#include <lcdglyph/bus/backpack.hpp>
#include <lcdglyph/charsets/a00_ru.hpp>
#include <lcdglyph/screen.hpp>

namespace scenario {

/// Prints a line for each transaction and each delay.
struct ReportingPort {
  void begin() {}
  uint8_t byte_us() const { return 90; }

  bool write(uint8_t /*address*/, const uint8_t* bytes, uint8_t count) {
    for (uint8_t i = 0; i < count; ++i) print_hex(bytes[i]);
    print("\n");
    return true;
  }

  void delay_us(uint16_t us) {
    print("wait ");
    print_hex(us >> 8);
    print_hex(us & 0xFF);
    print("\n");
  }

  void print_hex(unsigned byte) {
    const char* digits = "0123456789ABCDEF";
    const char text[] = {digits[byte >> 4], digits[byte & 0x0F], ' ', 0};
    print(text);
  }

  void (*print)(const char*);
};

inline void run(void (*print)(const char*)) {
  using namespace lcdglyph;
  using Bus = BackpackBus<Pcf8574<ReportingPort>>;
  Screen<Bus, Geometry<20, 4>, 8> screen(charsets::a00_ru,
                                         Bus(Pcf8574<ReportingPort>(0x27, {print})));
  screen.begin();
  screen.print(0, 0, "A");
  screen.flush();
  screen.print({0, 0, 20, 4}, "Съешь же ещё этих мягких французских булок, да выпей чаю \xF0\x9F",
               Align::center, Overflow::wrap);
  while (screen.flush_some(5) == Status::unfinished) print("step\n");
  screen.draw_big_digits(0, 0, "12:48");
  screen.draw_bar({0, 3, 20, 1}, 33333, 65535);
  screen.flush();
  screen.recover();
  screen.flush();
}

}  // namespace scenario
