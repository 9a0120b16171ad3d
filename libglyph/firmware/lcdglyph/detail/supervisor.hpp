// Keeps a display in the modes that the program chose, and brings them back after a fault.
#pragma once

#include "commander.hpp"
#include "optional_byte.hpp"

namespace lcdglyph {
namespace detail {

/// Room for a copy of the patterns that a program defines itself.
using CgramCopy = uint8_t[64];

/// Before `start`, and from a failure until `reconnect`, changes are remembered and not sent.
template <class Bus, class Shape>
class Supervisor {
 public:
  template <class... Wires>
  explicit Supervisor(const Shape& shape, const Wires&... wires) : commander(shape, wires...) {}

  const DdramMap<Shape>& map() const { return commander; }
  Bus& bus() { return commander.bus; }

  /// The D, C and B bits of Display Control.
  LCDGLYPH_INLINE uint8_t control() const {
    return (unusual_modes_ & control_bits) ^ instruction::display_on;
  }

  void set_control(uint8_t bits) {
    unusual_modes_.set((unusual_modes_ & ~control_bits) | (bits ^ instruction::display_on));
    if (is_up()) commander.control_display(bits, cursor);
  }

  /// The bus keeps it, and sends it again whenever it wakes the controller.
  Status set_contrast(uint8_t level) {
    if (!commander.bus.keep_contrast(level)) return Status::unsupported;
    if (is_up()) commander.send_contrast();
    return finish();
  }

  void keep_patterns_in(CgramCopy& copy) { copy_ = copy; }
  bool keeps_patterns() const { return copy_ != nullptr; }

  /// Sends what the bus has queued.
  Status finish() {
    const Status status = commander.bus.finish();
    if (status != Status::ok && is_up()) link_ = Link::lost;
    return status;
  }

 protected:
  bool is_up() const { return link_ == Link::up; }
  bool is_lost() const { return Bus::can_fail && link_ == Link::lost; }

  void start(Cell cell, Page page) {
    unusual_modes_.update(0);
    shift.update(0);
    cursor = 0;
    commander.start(cell, page);
    link_ = Link::up;
    restore_patterns(cell);
  }

  /// Brings back all but the text and its glyphs. `cold` if the power may have been off.
  void restart(Cell cell, Page page, bool cold) {
    commander.restart(cell, cold, chosen(page));
    for (uint8_t i = 0; i < shift; ++i) commander.shift_display(Direction::left);
    restore_patterns(cell);
    commander.control_display(control(), cursor);
  }

  /// The low two bits of Function Set, in place of the page's.
  void set_function_bits(Cell cell, Page page, uint8_t bits) {
    unusual_modes_.set((unusual_modes_ & control_bits) | own_function | bits << function_place);
    if (is_up()) commander.set_function(cell, chosen(page));
  }

  /// If nothing answers, this costs no more than asking.
  void reconnect(Cell cell, Page page) {
    link_ = Link::up;
    commander.bus.probe();
    commander.bus.wait_us(power_on_us);
    restart(cell, page, true);
  }

  LCDGLYPH_INLINE void shift_display(Direction direction) {
    const uint8_t places = shift + (direction == Direction::left ? 1 : map().line_length() - 1);
    shift.update(places % map().line_length());
    if (is_up()) commander.shift_display(direction);
  }

  void undo_shift() {
    shift.update(0);
    if (is_up()) commander.rewind(instruction::home);
  }

  void clear_display() {
    shift.update(0);
    commander.rewind(instruction::clear);
  }

  LCDGLYPH_INLINE void show_cursor() {
    if ((control() & ~instruction::display_on) == 0) return;
    if (map().controllers() == 2) commander.control_display(control(), cursor);
    commander.seek(cursor);
  }

  void set_pattern(Cell cell, uint8_t slot, const uint8_t* rows) {
    for (uint8_t y = 0; copy_ != nullptr && y < row_count(cell); ++y) {
      copy_[cgram_address(cell, slot) + y] = rows[y];
    }
    if (is_up()) upload_own(cell, slot, rows);
  }

  void set_pattern_row(uint8_t address, uint8_t dots) {
    if (copy_ != nullptr) copy_[address] = dots;
    if (is_up()) commander.put_row(address, dots);
  }

  Commander<Bus, Shape> commander;
  OptionalByte<Feature::scrolling> shift{};     ///< Places to the left.
  OptionalByte<Feature::own_slots> reserved{};  ///< The slots that the program has defined.

 public:
  uint8_t cursor = 0;  ///< The position where a flush leaves a visible cursor.

 private:
  // The parts of `unusual_modes_`: those of Display Control, with D inverted; whether the program
  // has set Function Set's low bits; and where those lie.
  static constexpr uint8_t control_bits = 0x07, own_function = 0x08, function_place = 4;

  enum class Link : uint8_t { unstarted, up, lost };

  Page chosen(Page page) const {
    if ((unusual_modes_ & own_function) == 0) return page;
    return static_cast<Page>(us2066_rom_bits(page) | unusual_modes_ >> function_place);
  }

  void upload_own(Cell cell, uint8_t slot, const uint8_t* rows) {
    for (uint8_t controller = 0; controller < map().controllers(); ++controller) {
      commander.upload(controller, cell, slot, [rows](uint8_t y) { return rows[y]; });
    }
  }

  LCDGLYPH_INLINE void restore_patterns(Cell cell) {
    if (reserved == 0 || copy_ == nullptr) return;
    for (uint8_t slot = 0; slot < slot_count(cell); ++slot) {
      if ((reserved >> slot & 1) != 0) upload_own(cell, slot, copy_ + cgram_address(cell, slot));
    }
  }

  Link link_ = Link::unstarted;
  OptionalByte<Feature::modes> unusual_modes_{};
  uint8_t* copy_ = nullptr;
};

}  // namespace detail
}  // namespace lcdglyph
