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
#include "planner.hpp"
#include "supervisor.hpp"

namespace lcdglyph {
namespace detail {

/// The budgets of a flush, in bytes written to RAM.
struct Unlimited {
  static constexpr bool spend(uint8_t /*bytes*/) { return true; }
};

struct Allowance {
  bool spend(uint8_t bytes) const {
    const bool allowed = left > 0;
    left -= bytes;
    return allowed;
  }

  int& left;
};

template <class Bus, class Shape, uint8_t Icons>
class Mirror : public Supervisor<Bus, Shape>, private Palette<Icons> {
  using Base = Supervisor<Bus, Shape>;

 public:
  template <class... Wires>
  Mirror(const Charset& charset, const Shape& shape, const Wires&... wires)
      : Base(shape, wires...), charset_(charset) {
    reset();
  }

  using Base::finish;
  using Base::map;

  const Charset& charset() const { return charset_; }
  Cell cell() const {
    return commander.has_tall_cells() ? from_flash(charset_.cell) : Cell::dots_5x8;
  }

  /// Starts the display blank, and forgets all but the program's own patterns.
  Status start() {
    if (!commander.allows(from_flash(charset_.cell))) return Status::unsupported;
    reset();
    Base::start(cell());
    return finish();
  }

  /// Brings back the modes now, and has the next flush send all text and patterns again.
  void recover() {
    if (!is_up()) return;
    Base::restart(cell(), false);
    mark_stale();
  }

  /// If `early`, a ROM code is sent at once, so that the processor can read the next character
  /// while the controller works. A flush must still follow.
  LCDGLYPH_NOINLINE void put(uint8_t position, Token token, bool early = false) {
    using Change = typename Canvas<most_positions>::Change;
    const Change change = state_.canvas.set(position, token);
    if (change == Change::none) return;
    if (change == Change::of_glyphs) state_.todo |= plan_slots;
    if (early && token < table::first_glyph && is_up())
      return send(position, static_cast<uint8_t>(token));
    state_.todo |= update_cells;
  }

  /// Puts the glyph's ROM fallback if too many different icons are in use.
  void put(uint8_t position, const Glyph* glyph) {
    static_assert(Icons != 0, "this display was declared without room for graphics");
    const Token token = this->lend(glyph, [&](Token each) { return is_used(each, position); });
    put(position, token != 0 ? token : Token{from_flash(glyph->code)});
    state_.todo |= plan_slots;  // The token may be the same, and now mean another glyph.
  }

  void clear() {
    state_.canvas = {};
    state_.todo |= plan_slots;
  }

  template <class Budget>
  Status flush(Budget budget) {
    if (Base::is_lost()) reconnect();
    if (!is_up()) return Status::unsupported;
    if (state_.todo != 0) catch_up(budget);
    Base::show_cursor();
    const Status status = finish();
    return status == Status::ok && state_.todo != 0 ? Status::unfinished : status;
  }

  /// The lowest rung of any cell on the glass, as of the last flush.
  How worst() const {
    How worst = How::rom;
    for (uint8_t controller = 0; controller < map().controllers(); ++controller) {
      for_each_visible(controller, [&](const Glyph* glyph) {
        if (glyph == nullptr) return;
        const How rung = rung_of(state_.banks[controller].slots.show(glyph, cell()));
        if (rung > worst) worst = rung;
      });
    }
    return worst;
  }

  /// Takes a slot away from text, and uploads a pattern to it now.
  void define(uint8_t slot, const uint8_t* rows) {
    reserve(slot);
    Base::set_pattern(cell(), slot, rows);
  }

  /// The same for a single row, by its CGRAM address.
  void define_row(uint8_t address, uint8_t dots) {
    reserve(address / cgram_address(cell(), 1));
    Base::set_pattern_row(address, dots);
  }

  void release(uint8_t slot) {
    reserved.update(reserved & ~slot_bit(slot));
    state_.todo |= plan_slots;
  }

  void scroll(Direction direction) {
    shift.set(shift);
    scroll_on(direction);
  }

  /// For a caller that has put `Feature::scrolling` in use.
  LCDGLYPH_INLINE void scroll_on(Direction direction) {
    Base::shift_display(direction);
    state_.todo |= plan_slots;
  }

  void unscroll() {
    if (shift == 0) return;
    Base::undo_shift();
    state_.todo |= plan_slots;
  }

 private:
  using Base::commander;
  using Base::is_up;
  using Base::reserved;
  using Base::shift;

  static constexpr uint8_t most_positions = Shape::most_controllers * ddram_size;
  static constexpr uint8_t plan_slots = 1, update_cells = 2;

  /// One controller's CGRAM.
  struct Bank {
    uint8_t pending;  ///< Slots that no cell may show until they are uploaded.
    OptionalByte<Feature::recovery> stale;  ///< Slots to upload again, in case.
    Slots slots;
  };

  /// All zero at the start. The small members come first, where an AVR reaches them quickly.
  struct State {
    uint8_t todo;
    OptionalByte<Feature::recovery>
        stale_cells;  ///< The last so many positions are to be sent again.
    Bank banks[Shape::most_controllers];
    Canvas<most_positions> canvas;
    uint8_t shown[most_positions];  ///< As `kept`.
  };

  LCDGLYPH_NOINLINE void reset() { state_ = State(); }

  bool is_used(Token token, uint8_t except) const {
    for (uint8_t position = 0; position < map().positions(); ++position) {
      if (position != except && state_.canvas.at(position) == token) return true;
    }
    return false;
  }

  /// Null for a ROM code.
  LCDGLYPH_NOINLINE const Glyph* glyph_at(uint8_t position) const {
    const uint8_t high = state_.canvas.high_byte(position);
    if (high == 0) return nullptr;
    return this->glyph_of(charset_, high << 8 | state_.canvas.low_byte(position));
  }

  /// Calls `visit(glyph)` for the cells of a controller that are on the glass, row by row.
  template <class Visit>
  void for_each_visible(uint8_t controller, Visit visit) const {
    for (uint8_t row = 0; row < map().rows(); ++row) {
      const uint8_t start = map().position_of(0, row);
      if (map().controller_of(start) != controller) continue;
      const bool straight = shift == 0 && map().wiring() != Wiring::split;
      for (uint8_t column = 0; column < map().columns(); ++column) {
        visit(glyph_at(straight ? start + column : map().position_of(column, row, shift)));
      }
    }
  }

  template <class Budget>
  LCDGLYPH_NOINLINE void catch_up(Budget budget) {
    if ((state_.todo & plan_slots) != 0) plan();
    if (sweep(true, budget) && upload(budget) && sweep(false, budget)) state_.todo = 0;
  }

  /// Stage 1.
  void plan() {
    for (uint8_t controller = 0; controller < map().controllers(); ++controller) {
      Planner planner;
      for_each_visible(controller, [&planner](const Glyph* glyph) { planner.count(glyph); });
      Bank& bank = state_.banks[controller];
      bank.pending |= planner.award(bank.slots, usable_slots(charset_) & ~reserved);
    }
    state_.todo = update_cells;
  }

  bool is_pending(const Bank& bank, uint8_t code) const {
    return code < most_slots &&
           (bank.pending & slot_bit(cell() == Cell::dots_5x8 ? code : code / 2)) != 0;
  }

  /// The best code that a cell can be given now.
  uint8_t code_for(const Bank& bank, uint8_t position) const {
    const Glyph* glyph = glyph_at(position);
    if (glyph == nullptr) return state_.canvas.low_byte(position);
    const uint8_t code = bank.slots.show(glyph, cell()).code;
    return is_pending(bank, code) ? from_flash(glyph->code) : code;
  }

  LCDGLYPH_NOINLINE void send(uint8_t position, uint8_t code) {
    // It may be quicker to write over one unchanged cell than to jump it.
    const uint8_t next = commander.position();
    if (Bus::addresses_are_dear && static_cast<uint8_t>(position - next) == 1 && position != 0)
      commander.put(next, kept(state_.shown[next]));
    state_.shown[position] = kept(code);
    commander.put(position, code);
  }

  /// Stage 2 or stage 4. False if the budget ran out.
  template <class Budget>
  bool sweep(bool vacating, Budget budget) {
    for (uint8_t position = 0; position < map().positions(); ++position) {
      const Bank& bank = state_.banks[map().controller_of(position)];
      const uint8_t shown = kept(state_.shown[position]);
      const bool stale =
          state_.stale_cells != 0 && position + state_.stale_cells >= map().positions();
      if (vacating && !stale && !is_pending(bank, shown)) continue;
      const uint8_t code = code_for(bank, position);
      if (!stale && code == shown) continue;
      if (!budget.spend(1)) return false;
      if (stale) state_.stale_cells.update(state_.stale_cells - 1);
      send(position, code);
    }
    return true;
  }

  /// Stage 3.
  template <class Budget>
  bool upload(Budget budget) {
    for (uint8_t controller = 0; controller < map().controllers(); ++controller) {
      Bank& bank = state_.banks[controller];
      for (uint8_t slot = 0, bit = 1; bit != 0; ++slot, bit <<= 1) {
        const Glyph* glyph = bank.slots.held[slot];
        if (glyph != nullptr && ((bank.pending | bank.stale) & bit) != 0) {
          if (!budget.spend(row_count(cell()))) return false;
          const uint8_t* dots = from_flash(glyph->dots);
          commander.upload(controller, cell(), slot,
                           [dots](uint8_t y) { return from_flash(dots[y]); });
        }
        bank.pending &= ~bit;
        bank.stale.update(bank.stale & ~bit);
      }
    }
    return true;
  }

  void reserve(uint8_t slot) {
    const uint8_t bit = slot_bit(slot);
    if ((reserved & bit) != 0) return;
    reserved.set(reserved | bit);
    state_.todo |= plan_slots;
    for (Bank& bank : state_.banks) {
      bank.slots.held[slot] = nullptr;
      bank.pending |= bit;
    }
    if (is_up()) sweep(true, Unlimited());
  }

  void mark_stale() {
    state_.stale_cells.set(map().positions());
    for (Bank& bank : state_.banks) bank.stale.set(0xFF);
    state_.todo |= update_cells;
  }

  /// Any write may have been lost, so no slot can be trusted.
  LCDGLYPH_NOINLINE void reconnect() {
    Base::reconnect(cell());
    mark_stale();
    for (Bank& bank : state_.banks) bank.pending = 0xFF;
  }

  const Charset& charset_;
  State state_;
};

}  // namespace detail
}  // namespace lcdglyph
