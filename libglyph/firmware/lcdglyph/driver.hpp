// The bare driver: the controller's instruction set, with no screen buffer and no charset.
#pragma once

#include "brightness.hpp"
#include "detail/commander.hpp"
#include "detail/pattern_rows.hpp"
#include "text.hpp"

namespace lcdglyph {

/// Each call is sent before it returns, and gives `ok` or the bus's failure: `no_answer` or
/// `timeout`. After a failure, `begin` again.
template <class Bus, class Shape>
class Driver {
 public:
  Driver() : commander_(Shape()) {}
  explicit Driver(const Bus& bus, const Shape& shape = Shape()) : commander_(shape, bus) {}

  /// For its `timing`.
  Bus& bus() { return commander_.bus; }

  /// Starts the display, blank and with no cursor. `unsupported` if it has no such cell. `page` is
  /// for a controller with several ROMs.
  Status begin(Cell cell = Cell::dots_5x8, Page page = Page::usual) {
    if (!commander_.allows(cell)) return Status::unsupported;
    modes_ = cell == Cell::dots_5x10 ? tall : 0;
    commander_.start(cell, page);
    return finish();
  }

  /// Like the instruction, this also makes text run to the right again.
  Status clear() {
    modes_ &= ~leftward;
    commander_.rewind(detail::instruction::clear);
    return follow_cursor();
  }

  Status home() {
    commander_.rewind(detail::instruction::home);
    return follow_cursor();
  }

  /// Which way the cursor goes after a write, and whether the display shifts to keep it in place.
  Status set_entry_mode(Direction direction, bool shift = false) {
    modes_ &= ~(leftward | shifting);
    modes_ |= (direction == Direction::left ? leftward : 0) | (shift ? shifting : 0);
    send_entry_mode(modes_);
    return finish();
  }

  Status set_display(bool on, bool cursor = false, bool blink = false) {
    const uint8_t bits = detail::instruction::display_bits(on, cursor, blink);
    modes_ = (modes_ & ~display_mask) | (bits ^ detail::instruction::display_on);
    commander_.control_display(bits, commander_.position());
    return finish();
  }

  Status shift_display(Direction direction) {
    commander_.shift_display(direction);
    return finish();
  }

  Status move_cursor(Direction direction) {
    commander_.seek(neighbour(direction == Direction::left));
    return follow_cursor();
  }

  /// `unsupported` for a row that the glass lacks. A column may lie past it, to be shifted in.
  Status set_cursor(uint8_t column, uint8_t row) {
    if (row >= commander_.rows()) return Status::unsupported;
    commander_.seek(commander_.position_of(column, row));
    return follow_cursor();
  }

  Status write(uint8_t code) {
    put(code);
    return follow_cursor();
  }

  /// Writes character codes, from RAM or flash, as they are.
  Status write(const Text& codes) {
    for (size_t i = 0; i < codes.size(); ++i) put(codes[i]);
    return follow_cursor();
  }

  /// Uploads 8 rows, or 11 at 5x10, and leaves the cursor where it was. `unsupported` if there
  /// is no such slot.
  LCDGLYPH_INLINE Status define(uint8_t slot, const uint8_t* rows) {
    return define_from_ram(slot, detail::PatternRows().from(rows));
  }

  Status define_from_flash(uint8_t slot, const uint8_t* rows) {
    return upload(slot, [rows](uint8_t y) { return detail::from_flash(rows[y]); });
  }

  /// Only a backpack or a `Backlit` bus has one to switch.
  Status set_backlight(bool on) {
    commander_.bus.set_backlight(on);
    return finish();
  }

  /// Compiles only for an ST7032, where more than 63 is `unsupported`, or a US2066. It outlasts
  /// `begin`.
  Status set_contrast(uint8_t level) {
    if (!commander_.bus.keep_contrast(level)) return Status::unsupported;
    commander_.send_contrast();
    return finish();
  }

  /// For a VFD, until the next `begin`. Other controllers take the same bits for a ROM page.
  Status set_brightness(Brightness level) {
    if (!Bus::has_free_function_bits) return Status::unsupported;
    commander_.set_function(cell(), static_cast<Page>(level));
    return finish();
  }

  // The reads compile only on a parallel bus or a PCF8574, and are `unsupported` on a backpack
  // without R/W. None of them moves the cursor.

  /// The address counter.
  Status read_address(uint8_t& address) {
    if (!commander_.bus.can_read()) return Status::unsupported;
    address = commander_.bus.receive(detail::Register::instruction, controller()) & 0x7F;
    return finish();
  }

  /// The code under the cursor.
  Status read(uint8_t& code) {
    if (!commander_.bus.can_read()) return Status::unsupported;
    const uint8_t cursor = commander_.position();
    return_to(cursor);  // Only an address loads the data register.
    code = commander_.bus.receive(detail::Register::data, controller());
    return_to(cursor);
    return finish();
  }

  Status read_pattern(uint8_t slot, uint8_t* rows) {
    if (!commander_.bus.can_read() || slot >= slot_count(cell())) return Status::unsupported;
    for (uint8_t y = 0; y < row_count(cell()); ++y) {
      commander_.bus.send(detail::instruction::cgram_address | (cgram_address(cell(), slot) + y),
                          detail::Register::instruction, controller());
      rows[y] = commander_.bus.receive(detail::Register::data, controller()) & 0x1F;
    }
    return_to(commander_.position());
    return finish();
  }

 private:
  // The bits of `modes_`. The lowest three are Display Control's, with D inverted.
  static constexpr uint8_t display_mask = 0x07, leftward = 0x08, shifting = 0x10, tall = 0x20;

  Status finish() { return commander_.bus.finish(); }
  uint8_t controller() const { return commander_.controller_of(commander_.position()); }

  Cell cell() const {
    return commander_.has_tall_cells() && (modes_ & tall) != 0 ? Cell::dots_5x10 : Cell::dots_5x8;
  }

  uint8_t neighbour(bool left) const {
    const uint8_t cursor = commander_.position();
    return left ? commander_.before(cursor) : commander_.after(cursor);
  }

  void send_entry_mode(uint8_t modes) {
    using namespace detail::instruction;
    commander_.broadcast(entry_mode | ((modes & leftward) != 0 ? 0 : increment) |
                         ((modes & shifting) != 0 ? shift_on_write : 0));
  }

  /// With two controllers, the visible cursor must be handed from one to the other.
  Status follow_cursor() {
    if (commander_.controllers() == 2 && (modes_ & display_mask) != 0) {
      commander_.control_display((modes_ & display_mask) ^ detail::instruction::display_on,
                                 commander_.position());
    }
    return finish();
  }

  void return_to(uint8_t position) {
    commander_.forget_position();
    commander_.seek(position);
  }

  void put(uint8_t code) {
    const bool left = (modes_ & leftward) != 0;
    const uint8_t next = neighbour(left);
    commander_.put(commander_.position(), code);
    if (left) commander_.forget_position();
    commander_.seek(next);
  }

  Status define_from_ram(uint8_t slot, const uint8_t* rows) {
    return upload(slot, [rows](uint8_t y) { return rows[y]; });
  }

  template <class Rows>
  Status upload(uint8_t slot, Rows row) {
    if (slot >= slot_count(cell())) return Status::unsupported;
    const uint8_t cursor = commander_.position();
    send_entry_mode(0);
    for (uint8_t each = 0; each < commander_.controllers(); ++each) {
      commander_.upload(each, cell(), slot, row);
    }
    send_entry_mode(modes_);
    commander_.seek(cursor);
    return finish();
  }

  detail::Commander<Bus, Shape> commander_;
  uint8_t modes_ = 0;
};

}  // namespace lcdglyph
