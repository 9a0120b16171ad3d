// What all the Arduino display classes share: LiquidCrystal's interface, on a Screen.
#pragma once

#include "text_print.hpp"

// `write` hides a virtual function on purpose.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Woverloaded-virtual"

namespace lcdglyph {

/// Strings are UTF-8, and single characters are codes. Each call shows at once, unless held.
template <class Bus, class Shape, uint8_t Icons = 0>
class Lcd : public detail::TextPrint<Bus, Shape, Icons> {
  using Base = detail::TextPrint<Bus, Shape, Icons>;

 public:
  explicit Lcd(const Charset& charset) : Base(charset) {}
  Lcd(const Charset& charset, const Bus& bus) : Base(charset, bus) {}

  /// The arguments are for old sketches: the size is the template's, and the cell the charset's.
  Status begin(uint8_t /*columns*/ = 0, uint8_t /*rows*/ = 0, uint8_t /*dots*/ = 0) {
    stream().reset();
    cgram_pointer_.update(0);
    return stream().last_status = mirror().start();
  }

  void init() { begin(); }

  /// Of the last call that used the bus. After a failure, each call tries to repair the display.
  Status status() { return stream().last_status; }

  /// See `Screen::recover`.
  void recover() {
    screen().recover();
    update();
  }

  void setTiming(Timing profile) { mirror().bus().timing = profile; }

  /// Keeps all text back until `flush`, which then sends only the differences.
  void hold() { stream().held.set(1); }

  /// A bounded part of `flush`; see `Screen::flush_some`. True when the hold has ended.
  bool flushSome(uint8_t cells) {
    stream().last_status = screen().flush_some(cells);
    if (status() == Status::unfinished) return false;
    stream().held.update(0);
    return true;
  }

  How worst() { return screen().worst(); }

  void clear() {
    stream().move_to(0, 0);
    stream().reset_entry_mode(detail::instruction::shift_on_write);
    mirror().clear();
    home();
  }

  void home() {
    mirror().unscroll();
    setCursor(0, 0);
  }

  void setCursor(uint8_t column, uint8_t row) {
    cgram_pointer_.update(0);
    stream().move_to(column, row);
    update();
  }

  using Base::print;
  using Base::println;

  size_t print(char code) { return write(code); }
  size_t println(char code) { return print(code) + println(); }

  /// Fills an area, and leaves the cursor alone. False if some text did not fit.
  bool print(Area area, const Text& text, Align align = Align::left,
             Overflow overflow = Overflow::clip) {
    const bool whole = screen().print(area, text, align, overflow);
    update();
    return whole;
  }

  bool print(Area area, const __FlashStringHelper* text, Align align = Align::left,
             Overflow overflow = Overflow::clip) {
    return print(area, Text::in_flash(reinterpret_cast<const char*>(text)), align, overflow);
  }

  /// It takes an int so as to hide `Print::write(uint8_t)`, which F() strings come through.
  size_t write(int code) {
    if (cgram_pointer_ != 0) {
      mirror().define_row(cgram_pointer_ - detail::instruction::cgram_address,
                          static_cast<uint8_t>(code));
      cgram_pointer_.update(detail::instruction::cgram_address +
                            (cgram_pointer_ + 1) % sizeof(detail::CgramCopy));
    } else {
      stream().type_code(static_cast<uint8_t>(code));
    }
    update();
    return 1;
  }

  size_t write(const char* string) { return Print::write(string); }
  size_t write(const char* bytes, size_t count) { return Print::write(bytes, count); }
  size_t write(const uint8_t* bytes, size_t count) override { return Base::write(bytes, count); }

  /// The slot is then the sketch's own: text keeps off it.
  void createChar(uint8_t slot, const uint8_t* rows) {
    keep_patterns();
    mirror().define(slot % slot_count(mirror().cell()), rows);
    update();
  }

  void display() { control(detail::instruction::display_on, true); }
  void noDisplay() { control(detail::instruction::display_on, false); }
  void cursor() { control(detail::instruction::cursor_on, true); }
  void noCursor() { control(detail::instruction::cursor_on, false); }
  void blink() { control(detail::instruction::blink_on, true); }
  void noBlink() { control(detail::instruction::blink_on, false); }

  void scrollDisplayLeft() { scroll(Direction::left); }
  void scrollDisplayRight() { scroll(Direction::right); }

  void leftToRight() { enter(detail::instruction::increment, true); }
  void rightToLeft() { enter(detail::instruction::increment, false); }
  void autoscroll() { enter(detail::instruction::shift_on_write, true); }
  void noAutoscroll() { enter(detail::instruction::shift_on_write, false); }

  void backlight() { setBacklight(1); }
  void noBacklight() { setBacklight(0); }
  void setBacklight(uint8_t level) { stream().last_status = screen().set_backlight(level != 0); }

  /// Does nothing: sketches call it to mend the rows of a 16x4, and here they are right already.
  void setRowOffsets(int /*row0*/, int /*row1*/, int /*row2*/, int /*row3*/) {}

  // LiquidCrystal_I2C's second names.
  void cursor_on() { cursor(); }
  void cursor_off() { noCursor(); }
  void blink_on() { blink(); }
  void blink_off() { noBlink(); }
  void printstr(const char* string) { print(string); }
  void load_custom_character(uint8_t slot, const uint8_t* rows) { createChar(slot, rows); }

  /// Acts as the instruction would. Function Set is ignored, as the class fixes all of its bits.
  void command(uint8_t byte) {
    using namespace detail::instruction;
    const Direction direction = (byte & to_the_right) != 0 ? Direction::right : Direction::left;
    if (byte >= ddram_address) {
      cgram_pointer_.update(0);
      stream().move_to_address(byte - ddram_address);
    } else if (byte >= detail::instruction::cgram_address) {
      keep_patterns();
      cgram_pointer_.set(byte);
    } else if (byte >= function_set) {
      return;
    } else if (byte >= shift) {
      (byte & whole_display) != 0 ? mirror().scroll(direction) : stream().move(direction);
    } else if (byte >= display_control) {
      mirror().set_control(byte - display_control);
    } else if (byte >= entry_mode) {
      stream().set_entry_mode(byte - entry_mode);
    } else if (byte != 0) {
      byte == detail::instruction::clear ? this->clear() : this->home();
    }
    update();
  }

  // These need `option::graphics`, and leave the cursor alone. See `Screen`.

  void draw(uint8_t column, uint8_t row, const Icon& icon) {
    screen().draw(column, row, icon);
    update();
  }

  void drawBar(Area area, uint16_t value, uint16_t full) {
    screen().draw_bar(area, value, full);
    update();
  }

  void drawVerticalBar(Area area, uint16_t value, uint16_t full) {
    screen().draw_vertical_bar(area, value, full);
    update();
  }

  void drawBigDigits(uint8_t column, uint8_t row, const Text& digits) {
    screen().draw_big_digits(column, row, digits);
    update();
  }

  /// The first display of a class to call `createChar` is given room for its patterns, so that
  /// recovery can bring them back. Any other of the same class needs room from the sketch.
  void keepPatternsIn(uint8_t (&copy)[64]) { screen().keep_patterns_in(copy); }

 protected:
  using Base::mirror;

 private:
  using Base::stream;
  using Base::update;

  Screen<Bus, Shape, Icons>& screen() { return stream().grid; }

  void keep_patterns() {
    static detail::CgramCopy copy;
    static bool taken = false;
    if (taken || mirror().keeps_patterns()) return;
    taken = true;
    keepPatternsIn(copy);
  }

  static uint8_t with(uint8_t bits, uint8_t mask, bool on) {
    return on ? bits | mask : bits & ~mask;
  }

  void control(uint8_t mask, bool on) {
    mirror().set_control(with(mirror().control(), mask, on));
    update();
  }

  void enter(uint8_t mask, bool on) {
    stream().set_entry_mode(with(stream().entry_mode(), mask, on));
  }

  void scroll(Direction direction) {
    mirror().scroll(direction);
    update();
  }

  /// While `write` goes to CGRAM: the instruction that would set its address.
  detail::OptionalByte<detail::Feature::commands> cgram_pointer_{};
};

}  // namespace lcdglyph

#pragma GCC diagnostic pop
