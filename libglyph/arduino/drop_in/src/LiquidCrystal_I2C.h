// LiquidCrystal_I2C: a display behind a PCF8574.
//
// Three libraries have a class of this name. A sketch's own calls show which it was written for:
//
//   lcd(address, columns, rows)           init()                the Library Manager's
//   lcd(address, columns, rows[, dots])   begin()               Arduino-LiquidCrystal-I2C-library
//   lcd(address[, outputs...])            begin(columns, rows)  New LiquidCrystal
#pragma once

// Some libraries look for this name to learn which display they have.
#define LiquidCrystal_I2C_h

#include <lcdglyph/drop_in/display.hpp>
#include <lcdglyph/drop_in/wire_backpack.hpp>

// NOLINTBEGIN(readability-identifier-naming): the originals' names.

#define LCD_BACKLIGHT 0x08
#define LCD_NOBACKLIGHT 0x00

enum t_backlightPol : uint8_t { POSITIVE, NEGATIVE };
using t_backlighPol = t_backlightPol;  // As older versions spell it.

#ifndef BACKLIGHT_ON
enum : uint8_t { BACKLIGHT_OFF = 0, BACKLIGHT_ON = 255 };
#endif

namespace lcdglyph {
namespace detail {

/// Only LCD.h makes this name global, since many sketches have an `LCD` of their own.
class LCD : public DropIn<WireBackpack> {
 public:
  LCDGLYPH_INLINE LCD(uint8_t address, uint8_t columns, uint8_t rows)
      : DropIn(address, Backpack::usual(), false) {
    set_size(columns, rows, LCD_5x8DOTS);
  }

  /// Either `columns, rows, dots` or the outputs `e, rw, rs`: no display is narrower than eight.
  LCDGLYPH_INLINE LCD(uint8_t address, uint8_t first, uint8_t second, uint8_t third)
      : LCD(address, first, second) {
    settings().tall = third != LCD_5x8DOTS;
    if (first < Backpack::none) config(address, first, second, third, 0, 1, 2, 3);
  }

  LCDGLYPH_INLINE LCD(uint8_t address) : LCD(address, Backpack::none, POSITIVE) {}

  LCDGLYPH_INLINE LCD(uint8_t address, uint8_t light, t_backlightPol polarity)
      : LCD(address, 6, 5, 4, light, polarity) {}

  LCDGLYPH_INLINE LCD(uint8_t address, uint8_t e, uint8_t rw, uint8_t rs, uint8_t light,
                      t_backlightPol polarity)
      : LCD(address, e, rw, rs, 0, 1, 2, 3, light, polarity) {}

  LCDGLYPH_INLINE LCD(uint8_t address, uint8_t e, uint8_t rw, uint8_t rs, uint8_t d4, uint8_t d5,
                      uint8_t d6, uint8_t d7, uint8_t light = Backpack::none,
                      t_backlightPol polarity = POSITIVE)
      : DropIn(address, Backpack(rs, rw, e, d4, d5, d6, d7, light, polarity != POSITIVE), true) {
    set_size(16, 2, LCD_5x8DOTS);
    settings().by_outputs = true;
  }

  void config(uint8_t address, uint8_t e, uint8_t rw, uint8_t rs, uint8_t d4, uint8_t d5,
              uint8_t d6, uint8_t d7) {
    bus() = WireBackpack(address, Backpack(rs, rw, e, d4, d5, d6, d7), true);
    settings().by_outputs = true;
  }

  /// Call before starting. It tries the constructor's address, and then all that a PCF8574 or a
  /// PCF8574A can have. Gives the one that it now uses, or zero if nothing answered.
  uint8_t findAddress() { return bus().find_address(); }

  void init() {
    Wire.begin();
    start();
  }

  /// For an OLED whose Clear leaves the cursor where it was.
  void oled_init() {
    settings().clear_needs_address = true;
    init();
  }

  void begin() {
    init();
    backlight();
  }

  void begin(uint8_t columns, uint8_t rows, uint8_t dots = LCD_5x8DOTS) {
    set_size(columns, rows, dots);
    WirePort().start_wire();
    start();
    if (settings().by_outputs) backlight();
  }

  void clear() {
    DropIn::clear();
    if (settings().clear_needs_address) move_to(0);
  }

  /// Two of the originals allow one row more than they were told of, and sketches rely on it.
  void setCursor(uint8_t column, uint8_t row) {
    const uint8_t last = settings().last_row;
    if (row > 3 || row > last + !settings().by_outputs) row = last;
    if ((row & 1) != 0) column += 0x40;
    if ((row & 2) != 0) column += settings().is_16x4 ? 16 : 20;
    move_to(column);
  }

  void moveCursorLeft() { instruct(instruction::shift); }
  void moveCursorRight() { instruct(instruction::shift | instruction::to_the_right); }

  void backlight() { setBacklight(1); }
  void noBacklight() { setBacklight(0); }
  bool getBacklight() { return bus().is_lit(); }

  void setBacklight(uint8_t level) { bus().set_backlight(level != 0); }

  void setBacklightPin(uint8_t light, t_backlightPol polarity = POSITIVE) {
    bus().move_backlight(light, polarity != POSITIVE);
    noBacklight();
  }

  /// Only New LiquidCrystal's do anything.
  void on() {
    if (!settings().by_outputs) return;
    display();
    backlight();
  }

  void off() {
    if (!settings().by_outputs) return;
    noBacklight();
    noDisplay();
  }

  using DropIn::createChar;

  /// A `const char` pattern is in flash.
  void createChar(uint8_t slot, const char* rows) {
    createChar_P(slot, reinterpret_cast<const uint8_t*>(rows));
  }

  void createChar(uint8_t slot, char* rows) { createChar(slot, reinterpret_cast<uint8_t*>(rows)); }

  // Second names.
  void cursor_on() { cursor(); }
  void cursor_off() { noCursor(); }
  void blink_on() { blink(); }
  void blink_off() { noBlink(); }
  void printstr(const char* string) { print(string); }
  void load_custom_character(uint8_t slot, const uint8_t* rows) { createChar(slot, rows); }

  // These do nothing in the original either.
  uint8_t status() { return 0; }
  uint8_t keypad() { return 0; }
  uint8_t init_bargraph(uint8_t /*type*/) { return 0; }
  void draw_horizontal_graph(uint8_t, uint8_t, uint8_t, uint8_t) {}
  void draw_vertical_graph(uint8_t, uint8_t, uint8_t, uint8_t) {}
  void setContrast(uint8_t /*level*/) {}
  void setDelay(int /*instruction_us*/, int /*data_us*/) {}
};

}  // namespace detail
}  // namespace lcdglyph

class LiquidCrystal_I2C : public lcdglyph::detail::LCD {
 public:
  using LCD::LCD;
};

// NOLINTEND(readability-identifier-naming)
