// What all the Arduino display classes share: LiquidCrystal's interface, on a Screen.
#pragma once

#include "text_of.hpp"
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

  /// The size is the template's, and the cell the charset's. Given another size, this starts the
  /// display all the same, and says `unsupported`.
  LCDGLYPH_INLINE Status begin(uint8_t columns = 0, uint8_t rows = 0, uint8_t /*dots*/ = 0) {
    return start((columns == 0 || columns == mirror().map().columns()) &&
                 (rows == 0 || rows == mirror().map().rows()));
  }

  void init() { begin(); }

  /// Of the last call that used the bus. After a failure, each call tries to repair the display.
  Status status() { return stream().last_status; }

  /// See `Screen::recover`.
  void recover() {
    screen().recover();
    update();
  }

  void setTiming(Timing profile) {
    mirror().bus().timing = profile;
    stream().share();
  }

  /// Keeps all text back until `flush`, which then sends only the differences.
  void hold() {
    stream().held.set(1);
    mirror().end_redraw();
    stream().share();
  }

  /// A bounded part of `flush`; see `Screen::flush_some`. True when the hold has ended.
  bool flushSome(uint8_t cells) {
    stream().last_status = screen().flush_some(cells);
    const bool done = status() != Status::unfinished;
    if (done) stream().held.update(0);
    stream().share();
    return done;
  }

  How worst() { return screen().worst(); }

  void clear() {
    stream().move_to(0, 0);
    stream().reset_entry_mode(detail::instruction::shift_on_write);
    stream().held != 0 ? mirror().clear() : mirror().clear_for_redraw();
    home();
  }

  void home() {
    mirror().unscroll();
    setCursor(0, 0);
  }

  void setCursor(uint8_t column, uint8_t row) {
    stream().cgram_pointer.update(0);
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

  /// The same for an F() string, a `String`, a number or a character.
  template <class Value>
  auto print(Area area, const Value& value, Align align = Align::left,
             Overflow overflow = Overflow::clip) -> decltype(detail::text_of(value), bool()) {
    return print_spelt(area, detail::text_of(value), align, overflow);
  }

  /// The same for a number with its base, or with its decimal places.
  template <class Number, class = decltype(Number() / 1)>
  bool print(Area area, Number number, int format, Align align = Align::left) {
    return print_spelt(area, detail::PrintedValue(number, format), align, Overflow::clip);
  }

  /// See `Screen::marquee`.
  template <class Value = Text>
  void marquee(Area area, const Value& text, uint32_t step) {
    screen().marquee(area, detail::text_of(text), step);
    update();
  }

  /// It takes an int so as to hide `Print::write(uint8_t)`, which F() strings come through.
  size_t write(int code) {
    if (stream().cgram_pointer != 0) {
      mirror().define_row(stream().cgram_pointer - detail::instruction::cgram_address,
                          static_cast<uint8_t>(code));
      stream().cgram_pointer.update(detail::instruction::cgram_address +
                                    (stream().cgram_pointer + 1) % sizeof(detail::CgramCopy));
    } else {
      stream().type_code(static_cast<uint8_t>(code));
    }
    update();
    return 1;
  }

  size_t write(const char* string) { return Print::write(string); }
  size_t write(const char* bytes, size_t count) { return Print::write(bytes, count); }

  /// Some cores pass a long string in pieces, and may cut a letter.
  size_t write(const uint8_t* bytes, size_t count) override {
    return Base::print_string(reinterpret_cast<const char*>(bytes), count, false);
  }

  /// The slot is then the sketch's own: text keeps off it.
  LCDGLYPH_INLINE void createChar(uint8_t slot, const uint8_t* rows) {
    define(slot, detail::PatternRows().from(rows));
  }

  /// The same for a pattern that is PROGMEM.
  void createChar_P(uint8_t slot, const uint8_t* rows) {
    define(slot, detail::PatternRows().from_flash(rows, mirror().cell()));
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
  void setBacklight(uint8_t level) {
    stream().last_status = screen().set_backlight(level != 0);
    stream().share();
  }

  /// Needs `option::backlight_pin`.
  void setBacklightPin(uint8_t pin, bool lit_when_low = false) {
    mirror().bus().set_light({pin, lit_when_low});
    stream().share();
  }

  /// See `Screen::set_contrast`.
  void setContrast(uint8_t level) {
    stream().last_status = screen().set_contrast(level);
    stream().share();
  }

  /// See `Screen::set_brightness`.
  void setBrightness(Brightness level) {
    stream().last_status = screen().set_brightness(level);
    stream().share();
  }

  /// Does nothing: sketches call it to mend the rows of a 16x4, and here they are right already.
  void setRowOffsets(int /*row0*/, int /*row1*/, int /*row2*/, int /*row3*/) {}

  // LiquidCrystal_I2C's second names.
  void cursor_on() { cursor(); }
  void cursor_off() { noCursor(); }
  void blink_on() { blink(); }
  void blink_off() { noBlink(); }
  void printstr(const char* string) { print(string); }
  LCDGLYPH_INLINE void load_custom_character(uint8_t slot, const uint8_t* rows) {
    createChar(slot, rows);
  }

  /// Acts as the instruction would. Of Function Set only the low two bits are taken.
  void command(uint8_t byte) {
    using namespace detail::instruction;
    const Direction direction = (byte & to_the_right) != 0 ? Direction::right : Direction::left;
    if (byte >= ddram_address) {
      stream().cgram_pointer.update(0);
      stream().move_to_address(byte - ddram_address);
    } else if (byte >= detail::instruction::cgram_address) {
      keep_patterns();
      stream().cgram_pointer.set(byte);
    } else if (byte >= function_set) {
      mirror().set_function_bits(byte & free_function_bits);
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

  template <class Value = Text>
  void drawBigDigits(uint8_t column, uint8_t row, const Value& digits) {
    screen().draw_big_digits(column, row, detail::text_of(digits));
    update();
  }

  /// The first display of a class to call `createChar` is given room for its patterns, so that
  /// recovery can bring them back. Any other of the same class needs room from the sketch.
  void keepPatternsIn(uint8_t (&copy)[64]) {
    screen().keep_patterns_in(copy);
    stream().share();
  }

 protected:
  using Base::mirror;
  using Base::stream;
  using Base::update;

 private:
  Screen<Bus, Shape, Icons>& screen() { return stream().grid; }

  Status start(bool right_size) {
    stream().reset();
    stream().last_status = mirror().start();
    if (!right_size && status() == Status::ok) stream().last_status = Status::unsupported;
    stream().share();
    return status();
  }

  bool print_spelt(Area area, const Text& text, Align align, Overflow overflow) {
    return print(area, text, align, overflow);
  }

  /// Part of a number would pass for another number, so one that does not fit shows as ###.
  bool print_spelt(Area area, const detail::PrintedValue& value, Align align, Overflow overflow) {
    area = detail::ScreenAccess::clipped(screen(), area);
    const size_t room = size_t{area.columns} * (overflow == Overflow::wrap ? area.rows : 1);
    return print(area, Text(Text(value).size() <= room ? value : value.masked()), align, overflow);
  }

  void define(uint8_t slot, const uint8_t* rows) {
    keep_patterns();
    mirror().define(slot % slot_count(mirror().cell()), rows);
    update();
  }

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
    stream().share();
  }

  void scroll(Direction direction) {
    mirror().scroll(direction);
    update();
  }
};

}  // namespace lcdglyph

#pragma GCC diagnostic pop
