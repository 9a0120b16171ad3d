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
  void setCharset(const Charset& charset) { SlotTier<Bus>::attach(link(), charset); }

  /// The same, with the slots planned over the whole screen. This one clears the display.
  template <uint8_t Columns, uint8_t Rows>
  void setCharset(const Charset& charset, Buffer<Columns, Rows>& buffer) {
    buffer.attach(link(), charset);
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
    // The bus keeps its own width.
    instruct((byte & 0xE0) == instruction::function_set ? byte & ~instruction::eight_bits : byte);
  }

  size_t write(uint8_t byte) override {
    put(byte, Event::data);
    return 1;
  }

  /// Each byte still goes through the `write` above, which derived classes override.
  size_t write(const uint8_t* bytes, size_t count) override {
    settings().in_string = true;
    return end_string(Print::write(bytes, count));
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
    return end_string(Print::print(string));
  }

 protected:
  template <class... Wires>
  LCDGLYPH_INLINE explicit DropIn(const Wires&... wires) : Link<Bus>(wires...) {}

  LCDGLYPH_INLINE Bus& bus() { return link().bus; }
  LCDGLYPH_INLINE DropInSettings& settings() { return link().settings; }

  void set_size(uint8_t columns, uint8_t rows, uint8_t dots) {
    settings().rows = rows >= 1 && rows < 4 ? rows : 4;
    settings().is_16x4 = columns == 16 && rows == 4;
    settings().tall = dots != LCD_5x8DOTS;
  }

  /// The bus must be open. As with the originals, a display that has had two lines keeps them.
  void start() {
    using namespace instruction;
    if (settings().rows > 1) settings().two_lines = true;
    settings().control = display_on;
    settings().entry = increment;
    const uint8_t function = settings().two_lines ? two_lines : settings().tall ? tall_cells : 0;
    bus().wait_us(power_on_us);
    bus().wake({function, false, 0}, 0, true);
    instruct(display_control | display_on);
    instruct(instruction::clear);
    instruct(entry_mode | increment);
    link().counter().address = ddram_address;
    if (link().has_tier()) link().put(0, Event::start);
  }

  void move_to(uint8_t address) { instruct(instruction::ddram_address | address); }

  void instruct(uint8_t byte) { put(byte, Event::instruction); }

  void finish() {
    if (!settings().in_string) link().put(0, Event::pause);
  }

 private:
  LCDGLYPH_INLINE Link<Bus>& link() { return *this; }

  LCDGLYPH_NOINLINE void put(uint8_t byte, Event event) {
    link().put(byte, event);
    finish();
  }

  void define(uint8_t slot, const uint8_t* rows) {
    slot %= most_slots;
    link().counter().own_slots |= slot_bit(slot);  // A library may come before `has_tiers` holds.
    instruct(instruction::cgram_address | cgram_address(Cell::dots_5x8, slot));
    write(rows, row_count(Cell::dots_5x8));
  }

  size_t end_string(size_t count) {
    settings().in_string = false;
    finish();
    return count;
  }

  void control(uint8_t mask, bool on) {
    settings().control = on ? settings().control | mask : settings().control & ~mask;
    instruct(instruction::display_control | settings().control);
  }

  void enter(uint8_t mask, bool on) {
    settings().entry = on ? settings().entry | mask : settings().entry & ~mask;
    instruct(instruction::entry_mode | settings().entry);
  }
};

}  // namespace detail
}  // namespace lcdglyph
