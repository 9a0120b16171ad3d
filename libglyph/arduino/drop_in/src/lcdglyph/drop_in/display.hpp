// The calls that LiquidCrystal and LiquidCrystal_I2C share.
#pragma once

#include <Arduino.h>

#include <lcdglyph/arduino/liquid_crystal_names.hpp>
#include <lcdglyph/detail/pattern_rows.hpp>

#include "buffer.hpp"
#include "slot_tier.hpp"

namespace lcdglyph {
namespace detail {

/// The link is a base, and the first, so that it is built before any class sets its table of
/// virtual functions. Only the last table is then kept, and on AVR each takes RAM.
template <class Bus>
class DropIn : private Link<Bus>, public Print {
 public:
  /// Text is UTF-8 from here on. Slots go to the first letters that need one, until `clear`.
  void setCharset(const Charset& charset) {
    end_string();  // So that a tier which it shares with its copies knows it.
    SlotTier<Bus>::attach(link(), charset);
    start_tier();
  }

  /// The same, with the slots planned over the whole screen. This one clears the display.
  template <uint8_t Columns, uint8_t Rows>
  void setCharset(const Charset& charset, Buffer<Columns, Rows>& buffer) {
    buffer.attach(link(), charset);
    start_tier();
  }

  void clear() { instruct(instruction::clear); }
  void home() { instruct(instruction::home); }

  void display() { control(instruction::display_on, true); }
  void noDisplay() { control(instruction::display_on, false); }
  void cursor() { control(instruction::cursor_on, true); }
  void noCursor() { control(instruction::cursor_on, false); }
  void blink() { control(instruction::blink_on, true); }
  void noBlink() { control(instruction::blink_on, false); }

  void scrollDisplayLeft() { instruct(instruction::shift | instruction::whole_display); }
  void scrollDisplayRight() {
    instruct(instruction::shift | instruction::whole_display | instruction::to_the_right);
  }

  void leftToRight() { enter(instruction::increment, true); }
  void rightToLeft() { enter(instruction::increment, false); }
  void autoscroll() { enter(instruction::shift_on_write, true); }
  void noAutoscroll() { enter(instruction::shift_on_write, false); }

  /// As with the originals, what is written next goes to CGRAM too, until the cursor is set.
  LCDGLYPH_INLINE void createChar(uint8_t slot, const uint8_t* rows) {
    define(slot, PatternRows().from(rows));
  }

  void createChar_P(uint8_t slot, const uint8_t* rows) {
    define(slot, PatternRows().from_flash(rows, Cell::dots_5x8));
  }

  void command(uint8_t byte) {
    tell_tiers<OwnPatterns>();
    tell_tiers<EntryModes>();
    // The bus keeps its own width.
    instruct((byte & 0xE0) == instruction::function_set ? byte & ~instruction::eight_bits : byte);
  }

  size_t write(uint8_t byte) override {
    link().put(byte, Event::data);
    return 1;
  }

  /// Each byte still goes through the `write` above, which derived classes override.
  size_t write(const uint8_t* bytes, size_t count) override {
    settings().in_string = true;
    count = Print::write(bytes, count);
    end_string();
    return count;
  }

  /// A template, so that `write(0)` is a code and not also a null pointer.
  template <class Char>
  size_t write(const Char* string) {
    return Print::write(reinterpret_cast<const char*>(string));
  }

  size_t write(const char* bytes, size_t count) {
    return write(reinterpret_cast<const uint8_t*>(bytes), count);
  }

  using Print::print;

  size_t print(const __FlashStringHelper* string) {
    settings().in_string = true;
    const size_t count = Print::print(string);
    end_string();
    return count;
  }

 protected:
  template <class... Wires>
  LCDGLYPH_INLINE explicit DropIn(const Wires&... wires) : Link<Bus>(wires...) {}

  LCDGLYPH_INLINE Bus& bus() { return link().bus; }
  LCDGLYPH_INLINE DropInSettings& settings() { return link().settings; }

  LCDGLYPH_INLINE void set_size(uint8_t columns, uint8_t rows, uint8_t dots) {
    settings().last_row = rows >= 1 && rows < 4 ? rows - 1 : 3;
    settings().is_16x4 = columns == 16 && rows == 4;
    settings().tall = dots != LCD_5x8DOTS;
  }

  /// The bus must be open. As with the originals, a display that has had two lines keeps them.
  void start() {
    using namespace instruction;
    if (settings().last_row != 0) settings().two_lines = true;
    settings().control = display_on;
    settings().entry = increment;
    settings().started = true;
    bus().wait_us(power_on_us);
    uint8_t function = two_lines;
    if (!settings().two_lines) function = settings().tall ? tall_cells : 0;
    bus().wake({function, false, 0}, 0, true);
    instruct(display_control | display_on);
    instruct(instruction::clear);
    instruct(entry_mode | increment);
    start_tier();
  }

  void move_to(uint8_t address) { instruct(instruction::ddram_address | address); }

  LCDGLYPH_NOINLINE void instruct(uint8_t byte) { link().put(byte, Event::instruction); }

 private:
  LCDGLYPH_INLINE Link<Bus>& link() { return *this; }

  void define(uint8_t slot, const uint8_t* rows) {
    tell_tiers<OwnPatterns>();
    slot %= most_slots;
    link().counter().own_slots |= slot_bit(slot);  // A library may come before `Tiers` is in use.
    instruct(instruction::cgram_address | cgram_address(Cell::dots_5x8, slot));
    write(rows, row_count(Cell::dots_5x8));
  }

  LCDGLYPH_NOINLINE void end_string() {
    settings().in_string = false;
    link().put(0, Event::pause);
  }

  void start_tier() {
    if (Tiers::is_in_use() && settings().started) link().put(0, Event::start);
  }

  void control(uint8_t mask, bool on) {
    settings().control = on ? settings().control | mask : settings().control & ~mask;
    instruct(instruction::display_control | settings().control);
  }

  void enter(uint8_t mask, bool on) {
    tell_tiers<EntryModes>();
    settings().entry = on ? settings().entry | mask : settings().entry & ~mask;
    instruct(instruction::entry_mode | settings().entry);
  }
};

}  // namespace detail
}  // namespace lcdglyph
