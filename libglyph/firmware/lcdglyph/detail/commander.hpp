// Start-up, addressing and uploads, over any bus. What it sends may be queued until `finish`.
#pragma once

#include "../charset.hpp"
#include "ddram.hpp"
#include "inlining.hpp"
#include "instructions.hpp"

namespace lcdglyph {
namespace detail {

template <class Bus, class Shape>
class Commander : public DdramMap<Shape> {
 public:
  /// `wires` is the bus, or nothing for one that is made in place.
  template <class... Wires>
  explicit Commander(const Shape& shape, const Wires&... wires)
      : DdramMap<Shape>(shape), bus(wires...) {}

  bool has_tall_cells() const { return Bus::has_tall_cells && this->one_line(); }
  bool allows(Cell cell) const { return cell == Cell::dots_5x8 || has_tall_cells(); }

  /// From power-on, or any other state, to a blank display that is switched on.
  void start(Cell cell, Page page = Page::usual) {
    bus.open();
    bus.wait_us(power_on_us);
    wake(cell, page, true);
    start_up_step(instruction::display_control);
    start_up_step(instruction::clear);
    bus.wait_us(start_up_clear_us - start_up_step_us);
    start_up_step(instruction::entry_mode | instruction::increment);
    start_up_step(instruction::display_control | instruction::display_on);
    counter_ = 0;
  }

  /// From any state to a known one, unshifted, leaving Display Control and the RAM as they are.
  void restart(Cell cell, bool cold, Page page = Page::usual) {
    wake(cell, page, cold);
    start_up_step(instruction::entry_mode | instruction::increment);
    rewind(instruction::home);
  }

  /// Sends Function Set with a page's low bits, unless they would open another instruction table.
  void set_function(Cell cell, Page page) {
    if (Bus::has_free_function_bits) broadcast(Bus::function_set | function(cell, page));
  }

  /// Sends the contrast that the bus keeps. No controller with one has tall cells or pages.
  void send_contrast() { bus.send_contrast(function(Cell::dots_5x8, Page::usual)); }

  /// Sends an instruction to every controller.
  void broadcast(uint8_t byte) {
    for (uint8_t each = 0; each < this->controllers(); ++each) {
      send(byte, Register::instruction, each);
    }
  }

  /// Clear or Return Home.
  void rewind(uint8_t byte) {
    broadcast(byte);
    bus.wait_us(clear_us(bus.timing));
    counter_ = 0;
  }

  void shift_display(Direction direction) {
    broadcast(instruction::shift | instruction::whole_display |
              (direction == Direction::right ? instruction::to_the_right : 0));
  }

  /// Only the controller that holds `cursor` shows one.
  void control_display(uint8_t bits, uint8_t cursor) {
    for (uint8_t each = 0; each < this->controllers(); ++each) {
      const uint8_t own =
          each == this->controller_of(cursor) ? bits : bits & instruction::display_on;
      send(instruction::display_control | own, Register::instruction, each);
    }
  }

  /// Points the address counter at a position, unless it is there.
  LCDGLYPH_INLINE void seek(uint8_t position) {
    if (counter_ == position) return;
    counter_ = position;
    send(instruction::ddram_address | this->address_of(position), Register::instruction,
         this->controller_of(position));
  }

  /// The entry mode must be to increment, here and in `upload`.
  void put(uint8_t position, uint8_t code) {
    seek(position);
    counter_ = this->runs_on(position) ? position + 1 : unknown;
    send(code, Register::data, this->controller_of(position));
  }

  /// `row(y)` gives each row of the pattern.
  template <class Rows>
  void upload(uint8_t controller, Cell cell, uint8_t slot, Rows row) {
    const uint8_t start = in_cgram + 16 * controller + slot_code(cell, slot);
    if (counter_ != start) {
      send(instruction::cgram_address | cgram_address(cell, slot), Register::instruction,
           controller);
    }
    counter_ = start + 1;  // At 5x10 no slot starts there, which is right: they have gaps.
    for (uint8_t y = 0; y < row_count(cell); ++y) send(row(y), Register::data, controller);
  }

  /// Writes one byte of CGRAM, in every controller.
  void put_row(uint8_t address, uint8_t dots) {
    broadcast(instruction::cgram_address | address);
    for (uint8_t each = 0; each < this->controllers(); ++each) send(dots, Register::data, each);
    forget_position();
  }

  /// Where the counter is after `seek`.
  uint8_t position() const { return counter_; }

  /// Call after moving the counter in any other way.
  void forget_position() { counter_ = unknown; }

  Bus bus;

 private:
  // The values of `counter_` that are not positions.
  static constexpr uint8_t in_cgram = 0xC0;
  static constexpr uint8_t unknown = 0xFF;

  LCDGLYPH_NOINLINE void send(uint8_t byte, Register target, uint8_t controller) {
    bus.send(byte, target, this->controllers() == 2 ? controller : 0);
  }

  uint8_t function(Cell cell, Page page) const {
    const uint8_t lines = !this->one_line()         ? instruction::two_lines
                          : cell == Cell::dots_5x10 ? instruction::tall_cells
                                                    : 0;
    return Bus::has_free_function_bits ? lines | function_set_bits(page) : lines;
  }

  void wake(Cell cell, Page page, bool cold) {
    const Mode mode = {function(cell, page), this->wiring() == Wiring::four_lines,
                       us2066_rom_bits(page)};
    for (uint8_t each = 0; each < this->controllers(); ++each) bus.wake(mode, each, cold);
  }

  LCDGLYPH_NOINLINE void start_up_step(uint8_t byte) {
    broadcast(byte);
    bus.wait_us(start_up_step_us);
  }

  uint8_t counter_ = 0;
};

}  // namespace detail
}  // namespace lcdglyph
