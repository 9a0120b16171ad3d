// What the display should show, what it does show, and the writes from the one to the other.
//
// Redefining a slot changes every cell that shows it, at once. So a flush has four stages:
//
//   1. plan     the slots are given out; those that change hands are "pending"
//   2. vacate   cells that show a pending slot get their final code, or else their ROM fallback
//   3. upload   the pending slots get their patterns
//   4. update   every cell that differs gets its final code
//
// Between any two writes, each cell shows its old character or its new one, on some rung. All
// progress is kept in the mirror, so a flush may stop anywhere, and the text may then change.
//
// Recovery needs no stage of its own: it marks every cell and slot as stale, and stages 2 and 3
// send those again. Nothing is cleared, so a display that was right does not blink.
#pragma once

#include "canvas.hpp"
#include "commander.hpp"
#include "planner.hpp"

namespace lcdglyph {
namespace detail {

/// The budgets of a flush, in bytes written to RAM.
struct Unlimited {
  static constexpr bool spend(uint8_t /*bytes*/) { return true; }
};

struct Allowance {
  int left;

  bool spend(uint8_t bytes) {
    const bool allowed = left > 0;
    left -= bytes;
    return allowed;
  }
};

/// Room for a copy of the patterns that a program defines itself.
using CgramCopy = uint8_t[64];

template <class Bus, class Shape, uint8_t Icons>
class Mirror : private Palette<Icons> {
 public:
  Mirror(const Charset& charset, const Bus& bus, const Shape& shape)
      : charset_(charset), commander_(bus, shape) {}

  const Charset& charset() const { return charset_; }
  const DdramMap<Shape>& map() const { return commander_; }
  Bus& bus() { return commander_.bus; }
  Cell cell() const {
    return commander_.has_tall_cells() ? from_flash(charset_.cell) : Cell::dots_5x8;
  }

  /// Starts the display blank. The next flush sends all that it should show.
  Status start() {
    if (!commander_.allows(from_flash(charset_.cell))) return Status::unsupported;
    commander_.start(cell());
    for (uint8_t& code : shown_) code = ' ';
    for (Bank& bank : banks_) bank.pending = 0xFF;
    control_ = instruction::display_on;
    shift_ = 0;
    link_ = Link::up;
    todo_ = plan_slots | update_cells;
    return finish();
  }

  /// Brings back the modes now, and has the next flush send all text and patterns again.
  void recover() {
    if (link_ == Link::up) restart(false);
  }

  /// If `early`, a ROM code is sent at once, so that the processor can read the next character
  /// while the controller works. A flush must still follow.
  LCDGLYPH_NOINLINE void put(uint8_t position, Token token, bool early = false) {
    const Token old = canvas_.exchange(position, token);
    if (old == token) return;
    if ((old | token) >= table::first_glyph) todo_ |= plan_slots;
    if (early && token < table::first_glyph && link_ == Link::up) {
      send(position, static_cast<uint8_t>(token));
    } else {
      todo_ |= update_cells;
    }
  }

  /// False if it had to be the glyph's ROM fallback, as too many different icons are in use.
  bool put(uint8_t position, const Glyph* glyph) {
    static_assert(Icons != 0, "this display was declared without room for graphics");
    put(position, Token{' '});
    const Token token = this->lend(glyph, [this](Token each) { return is_used(each); });
    put(position, token != 0 ? token : Token{from_flash(glyph->code)});
    return token != 0;
  }

  void clear() {
    for (uint8_t position = 0; position < map().positions(); ++position) put(position, Token{' '});
  }

  template <class Budget>
  Status flush(Budget budget) {
    if (Bus::can_fail && link_ == Link::lost) reconnect();
    if (link_ == Link::unstarted) return Status::unsupported;
    if ((todo_ & plan_slots) != 0) plan();
    if (todo_ != 0 && sweep(true, budget) && upload(budget) && sweep(false, budget)) todo_ = 0;
    if ((control_ & ~instruction::display_on) != 0) show_cursor();
    const Status status = finish();
    return status == Status::ok && todo_ != 0 ? Status::unfinished : status;
  }

  /// The lowest rung of any cell on the glass, as of the last flush.
  How worst() const {
    How worst = How::rom;
    for (uint8_t controller = 0; controller < map().controllers(); ++controller) {
      for_each_visible(controller, [&](const Glyph* glyph) {
        if (glyph == nullptr) return;
        const How rung = rung_of(banks_[controller].slots.show(glyph, cell()).harm);
        if (rung > worst) worst = rung;
      });
    }
    return worst;
  }

  /// Takes a slot away from text, and uploads a pattern to it now.
  void define(uint8_t slot, const uint8_t* rows) {
    for (uint8_t y = 0; copy_ != nullptr && y < row_count(cell()); ++y) {
      copy_[cgram_address(cell(), slot) + y] = rows[y];
    }
    reserve(slot);
    if (link_ == Link::up) upload_own(slot, rows);
  }

  /// The same for a single row, by its CGRAM address.
  void define_row(uint8_t address, uint8_t dots) {
    if (copy_ != nullptr) copy_[address] = dots;
    reserve(address / cgram_address(cell(), 1));
    if (link_ == Link::up) commander_.put_row(address, dots);
  }

  void release(uint8_t slot) {
    reserved_ &= ~(1U << slot);
    todo_ |= plan_slots;
  }

  void keep_patterns_in(CgramCopy& copy) { copy_ = copy; }

  bool keeps_patterns() const { return copy_ != nullptr; }

  void restore_patterns() {
    for (uint8_t slot = 0; copy_ != nullptr && slot < slot_count(cell()); ++slot) {
      if ((reserved_ >> slot & 1) != 0) upload_own(slot, copy_ + cgram_address(cell(), slot));
    }
  }

  /// The D, C and B bits of Display Control.
  uint8_t control() const { return control_; }

  void set_control(uint8_t bits) {
    control_ = bits;
    if (link_ == Link::up) commander_.control_display(bits, cursor);
  }

  void scroll(Direction direction) {
    const bool right = direction == Direction::right;
    shift_ += right ? map().line_length() - 1 : 1;
    if (shift_ >= map().line_length()) shift_ -= map().line_length();
    todo_ |= plan_slots;
    instruct(instruction::shift | instruction::whole_display |
             (right ? instruction::to_the_right : 0));
  }

  void unscroll() {
    if (shift_ == 0) return;
    shift_ = 0;
    todo_ |= plan_slots;
    if (link_ == Link::up) commander_.rewind(instruction::home);
  }

  /// Sends an instruction that changes nothing which is mirrored here.
  void instruct(uint8_t byte) {
    if (link_ == Link::up) commander_.broadcast(byte);
  }

  /// Sends what the bus has queued.
  Status finish() {
    const Status status = commander_.bus.finish();
    if (status != Status::ok && link_ == Link::up) link_ = Link::lost;
    return status;
  }

  uint8_t cursor = 0;  ///< The position where a visible cursor is left.

 private:
  static constexpr uint8_t most_positions = Shape::most_controllers * ddram_size;
  static constexpr uint8_t plan_slots = 1, update_cells = 2;

  enum class Link : uint8_t { unstarted, up, lost };

  /// One controller's CGRAM.
  struct Bank {
    uint8_t pending;  ///< Slots that no cell may show until they are uploaded.
    uint8_t stale;    ///< Slots to upload again, in case.
    Slots slots;
  };

  bool is_used(Token token) const {
    for (uint8_t position = 0; position < map().positions(); ++position) {
      if (canvas_.at(position) == token) return true;
    }
    return false;
  }

  /// Calls `visit(glyph)` for the cells of a controller that are on the glass, row by row.
  template <class Visit>
  void for_each_visible(uint8_t controller, Visit visit) const {
    for (uint8_t row = 0; row < map().rows(); ++row) {
      for (uint8_t column = 0; column < map().columns(); ++column) {
        const uint8_t position = map().position_of(column, row, shift_);
        if (map().controller_of(position) != controller) break;
        visit(this->glyph_of(charset_, canvas_.at(position)));
      }
    }
  }

  void plan() {
    for (uint8_t controller = 0; controller < map().controllers(); ++controller) {
      Planner planner;
      for_each_visible(controller, [&planner](const Glyph* glyph) { planner.count(glyph); });
      Bank& bank = banks_[controller];
      bank.pending |= planner.award(bank.slots, usable_slots(charset_) & ~reserved_);
    }
    todo_ = update_cells;
  }

  bool is_pending(const Bank& bank, uint8_t code) const {
    return code < most_slots && (bank.pending >> (cell() == Cell::dots_5x8 ? code : code / 2) & 1);
  }

  /// The best code that a cell can be given now.
  uint8_t code_for(const Bank& bank, uint8_t position) const {
    const Token token = canvas_.at(position);
    const Glyph* glyph = this->glyph_of(charset_, token);
    if (glyph == nullptr) return static_cast<uint8_t>(token);
    const uint8_t code = bank.slots.show(glyph, cell()).code;
    return is_pending(bank, code) ? from_flash(glyph->code) : code;
  }

  void send(uint8_t position, uint8_t code) {
    shown_[position] = code;
    commander_.put(position, code);
  }

  /// Stage 2 or stage 4. False if the budget ran out.
  template <class Budget>
  bool sweep(bool vacating, Budget& budget) {
    for (uint8_t position = 0; position < map().positions(); ++position) {
      const Bank& bank = banks_[map().controller_of(position)];
      const bool stale = position + stale_cells_ >= map().positions();
      if (vacating && !stale && !is_pending(bank, shown_[position])) continue;
      const uint8_t code = code_for(bank, position);
      if (!stale && code == shown_[position]) continue;
      if (!budget.spend(1)) return false;
      if (stale) --stale_cells_;
      send(position, code);
    }
    return true;
  }

  /// Stage 3.
  template <class Budget>
  bool upload(Budget& budget) {
    for (uint8_t controller = 0; controller < map().controllers(); ++controller) {
      Bank& bank = banks_[controller];
      for (uint8_t slot = 0, bit = 1; slot < most_slots; ++slot, bit <<= 1) {
        const Glyph* glyph = bank.slots.held[slot];
        if (glyph != nullptr && ((bank.pending | bank.stale) & bit) != 0) {
          if (!budget.spend(row_count(cell()))) return false;
          const uint8_t* dots = from_flash(glyph->dots);
          commander_.upload(controller, cell(), slot,
                            [dots](uint8_t y) { return from_flash(dots[y]); });
        }
        bank.pending &= ~bit;
        bank.stale &= ~bit;
      }
    }
    return true;
  }

  void upload_own(uint8_t slot, const uint8_t* rows) {
    for (uint8_t controller = 0; controller < map().controllers(); ++controller) {
      commander_.upload(controller, cell(), slot, [rows](uint8_t y) { return rows[y]; });
    }
  }

  void reserve(uint8_t slot) {
    const uint8_t bit = static_cast<uint8_t>(1U << slot);
    if ((reserved_ & bit) != 0) return;
    reserved_ |= bit;
    todo_ |= plan_slots;
    for (Bank& bank : banks_) {
      bank.slots.held[slot] = nullptr;
      bank.pending |= bit;
    }
    Unlimited budget;
    if (link_ == Link::up) sweep(true, budget);
  }

  void show_cursor() {
    if (map().controllers() == 2) commander_.control_display(control_, cursor);
    commander_.seek(cursor);
  }

  void restart(bool cold) {
    commander_.restart(cell(), cold);
    for (uint8_t i = 0; i < shift_; ++i) {
      commander_.broadcast(instruction::shift | instruction::whole_display);
    }
    restore_patterns();
    commander_.control_display(control_, cursor);
    stale_cells_ = map().positions();
    for (Bank& bank : banks_) bank.stale = 0xFF;
    todo_ |= update_cells;
  }

  /// The display may have been without power, and any write may have been lost.
  void reconnect() {
    link_ = Link::up;
    commander_.bus.probe();
    commander_.bus.wait_us(power_on_us);
    restart(true);
    for (Bank& bank : banks_) bank.pending = 0xFF;
  }

  // The small members come first, where an AVR reaches them in one instruction.
  const Charset& charset_;
  Commander<Bus, Shape> commander_;
  Link link_ = Link::unstarted;
  uint8_t todo_ = 0;
  uint8_t control_ = 0;
  uint8_t shift_ = 0;        ///< Places to the left.
  uint8_t reserved_ = 0;     ///< The slots that the program has defined.
  uint8_t stale_cells_ = 0;  ///< The last so many positions are to be sent again.
  uint8_t* copy_ = nullptr;
  Bank banks_[Shape::most_controllers] = {};
  Canvas<most_positions> canvas_;
  uint8_t shown_[most_positions];
};

}  // namespace detail
}  // namespace lcdglyph
