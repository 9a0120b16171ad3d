// What the display does show, and the writes that bring it to what it should.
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
// Recovery marks every cell and slot as stale, and the next flush sends those again. Nothing is
// cleared, so a display that was right does not blink.
//
// Most sketches clear the display and print much the same again. Planning for each row as it came
// would hand the slots to and fro in every frame. So a redraw blanks only the display: the old text
// stays in the buffer and keeps its slots, and each cell comes back as it is printed. The cells
// that have not come back are the blank ones, and they are forgotten once the new text proves to
// differ.
#pragma once

#include "back_buffer.hpp"

namespace lcdglyph {
namespace detail {

/// The budgets of a flush, in bytes written to RAM. `is_bounded` spares the first its checks.
struct Unlimited {
  static constexpr bool is_bounded = false;
  static constexpr bool spend(uint8_t /*bytes*/) { return true; }
};

struct Allowance {
  static constexpr bool is_bounded = true;
  bool spend(uint8_t bytes) const {
    const bool allowed = left > 0;
    left -= bytes;
    return allowed;
  }

  int& left;
};

template <class Bus, class Shape, uint8_t Icons>
class Mirror : public BackBuffer<Bus, Shape, Icons> {
  using Base = BackBuffer<Bus, Shape, Icons>;

 public:
  template <class... Wires>
  Mirror(const Charset& tables, const Shape& shape, const Wires&... wires)
      : Base(tables, shape, wires...) {
    reset();
  }

  using Base::cell;
  using Base::charset;
  using Base::finish;
  using Base::map;

  /// Starts the display blank, and forgets all but the program's own patterns.
  Status start() {
    if (!commander.allows(from_flash(charset().cell))) return Status::unsupported;
    reset();
    Base::start(cell(), page());
    return finish();
  }

  /// Brings back the modes now, and has the next flush send all text and patterns again.
  void recover() {
    if (!is_up()) return;
    Base::restart(cell(), page(), false);
    mark_stale();
  }

  void set_function_bits(uint8_t bits) { Base::set_function_bits(cell(), page(), bits); }

  /// If `early`, a ROM code is sent at once, so that the processor can read the next character
  /// while the controller works. In a redraw every cell is. A flush must still follow.
  LCDGLYPH_INLINE void put(uint8_t position, Token token, bool early = false) {
    if (this->has_marquee() && state.marquee == position + 1) this->stop_marquees();
    const Token old = state.canvas.read(position);
    if (token != old) {
      replace(position, token, old, early);
    } else if (state.redrawing != 0) {
      put_again(position, token);
    }
  }

  /// Puts the glyph's ROM fallback if too many different icons are in use.
  void put(uint8_t position, const Glyph* glyph) {
    static_assert(Icons != 0, "this display was declared without room for graphics");
    Token token = this->token_of(glyph);
    if (token == 0) {
      end_redraw();
      token = this->lend(glyph, [&](Token each) { return is_used(each, position); });
      start_over();  // The cell's token may be the same, and now mean another glyph.
    }
    put(position, token != 0 ? token : Token{from_flash(glyph->code)});
  }

  void clear() {
    state.canvas = {};
    state.redrawing.update(0);
    this->stop_marquees();
    start_over();
  }

  /// Blanks the display now, whatever is on it, and starts a redraw.
  void clear_for_redraw() {
    if (!is_up()) return clear();
    end_redraw();
    if (this->has_marquee()) state.marquee = any_cell;
    if (shift != 0) start_over();
    wipe();
    state.redrawing.set(1);
  }

  LCDGLYPH_INLINE void end_redraw() {
    if (state.redrawing != 0) forget_cleared(any_cell);
  }

  /// For text that stops before a cell.
  LCDGLYPH_INLINE void stop_text_at(uint8_t position) {
    if (state.redrawing != 0) check_cut_word(position);
  }

  /// Sends Clear if nothing is to be left, and that is quicker than sending blanks.
  void wipe_if_quicker() {
    constexpr uint8_t cells_in_a_clear = Bus::addresses_are_dear ? 8 : 36;
    if (state.unsent != any_cell || !is_up() || shift != 0) return;
    uint8_t lit = 0;
    for (uint8_t position = 0; position < map().positions(); ++position) {
      if (state.canvas.at(position) != ' ') return;
      if (is_lit(position)) ++lit;
    }
    if (lit > cells_in_a_clear) wipe();
  }

  template <class Budget>
  Status flush(Budget budget) {
    if (Base::is_lost()) reconnect();
    if (!is_up()) return Status::unsupported;
    if (state.unsent != no_cell) catch_up(budget);
    Base::show_cursor();
    const Status status = finish();
    return Budget::is_bounded && status == Status::ok && state.unsent != no_cell
               ? Status::unfinished
               : status;
  }

  /// The lowest rung of any cell in view, as of the last flush.
  How worst() const {
    How worst = How::rom;
    for (uint8_t controller = 0; controller < map().controllers(); ++controller) {
      this->for_each_glyph(controller, [&](uint8_t position) {
        const How rung = rung_of(this->showing_at(position));
        if (rung > worst && !is_cleared(position)) worst = rung;
      });
    }
    return worst;
  }

  /// Takes a slot away from text.
  void reserve(uint8_t slot) {
    const uint8_t bit = slot_bit(slot);
    if ((reserved & bit) != 0) return;
    reserved.set(reserved | bit);
    start_over();
    for (Bank& bank : state.banks) {
      bank.slots.held[slot] = nullptr;
      bank.pending |= bit;
    }
    if (is_up()) vacate(Unlimited());
  }

  /// The same, and uploads a pattern to it now.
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
    start_over();
  }

  void scroll(Direction direction) {
    shift.use();
    scroll_on(direction);
  }

  /// For a caller that has put `Feature::scrolling` in use.
  LCDGLYPH_INLINE void scroll_on(Direction direction) {
    Base::shift_display(direction);
    start_over();
  }

  void unscroll() {
    if (shift == 0) return;
    Base::undo_shift();
    start_over();
  }

 private:
  friend class Marquee<Bus, Shape, Icons>;
  using Base::any_cell;
  using Base::commander;
  using Base::is_up;
  using Base::no_cell;
  using Base::reserved;
  using Base::shift;
  using Base::start_over;
  using Base::state;

  void reset() { state = {}; }

  Page page() const { return from_flash(charset().page); }

  LCDGLYPH_INLINE uint8_t shown(uint8_t position) const {
    return code_kept_as(state.shown[position]);
  }
  LCDGLYPH_INLINE bool is_lit(uint8_t position) const { return shown(position) != ' '; }

  /// Whether a cell has yet to come back in a redraw.
  LCDGLYPH_INLINE bool is_cleared(uint8_t position) const {
    return state.redrawing != 0 && !is_lit(position);
  }

  /// In a redraw, the text is taken to be the same while only ROM codes differ.
  LCDGLYPH_NOINLINE void replace(uint8_t position, Token token, Token old, bool early) {
    if (state.redrawing != 0 && (!is_code(old | token) || Base::is_lost()))
      forget_cleared(position);
    state.canvas.change(position, old, token);
    if ((early || state.redrawing != 0) && is_code(token) && is_up()) {
      send(position, static_cast<uint8_t>(token));
    } else {
      this->note_unsent(position);
    }
    this->note_change(position, old, token);
  }

  /// Brings a cell back in a redraw, which is taken to be complete if that has been done before.
  LCDGLYPH_OPTIONAL void put_again(uint8_t position, Token token) {
    if (is_lit(position) || Base::is_lost()) {
      forget_cleared(position);
    } else if (!is_code(token)) {
      show(position, Unlimited());
    } else if (token != ' ') {
      send(position, static_cast<uint8_t>(token));
    }
  }

  bool is_used(Token token, uint8_t except) const {
    for (uint8_t position = 0; position < map().positions(); ++position) {
      if (position != except && state.canvas.at(position) == token) return true;
    }
    return false;
  }

  void wipe() {
    Base::clear_display();
    for (uint8_t& code : state.shown) code = kept(' ');
  }

  /// The new text differs if the cleared text went on here, after a letter that cannot stand alone.
  LCDGLYPH_OPTIONAL void check_cut_word(uint8_t position) {
    if (is_lit(position) || state.canvas.at(position) == ' ') return;
    if ((this->traits_beside(position, -1) & risk::alone) != 0) forget_cleared(any_cell);
  }

  /// Ends the redraw, and forgets all but one of the cells that have not come back.
  LCDGLYPH_OPTIONAL void forget_cleared(uint8_t except) {
    state.redrawing.update(0);
    if (state.marquee == any_cell) this->stop_marquees();
    for (uint8_t position = 0; position < map().positions(); ++position) {
      if (is_lit(position) || position == except) continue;
      const Token old = state.canvas.at(position);
      if (old == ' ') continue;
      state.canvas.change(position, old, ' ');
      start_over();
    }
  }

  template <class Budget>
  LCDGLYPH_NOINLINE void catch_up(Budget budget) {
    bool is_vacated = false;
    if (state.plan == Plan::due) {
      if (state.in_capitals != 0 && chooses_case() && is_another_screen()) {
        state.in_capitals.update(0);
        start_over();
      }
      is_vacated = this->plan();
    }
    if (resend(budget) && (is_vacated || vacate(budget)) && upload(budget) && update(budget)) {
      state.unsent = no_cell;
    }
  }

  /// For a charset that has capitals: whether they are `Case::automatic`.
  LCDGLYPH_INLINE bool chooses_case() const {
    return from_flash(from_flash(charset().capitals)->is_clean) != nullptr;
  }

  /// Capitals last as long as the screen that needed them, however its values change. It counts as
  /// the same while a quarter of its glyphs are as the display has them.
  LCDGLYPH_INLINE bool is_another_screen() const {
    if (state.redrawing != 0 || this->has_marquee()) return false;
    int balance = 0;
    for (uint8_t controller = 0; controller < map().controllers(); ++controller) {
      this->for_each_glyph(controller, [&](uint8_t position) {
        balance += code_for(position) == shown(position) ? 3 : -1;
      });
    }
    return balance < 0;
  }

  LCDGLYPH_INLINE uint8_t code_for(uint8_t position) const {
    return this->showing_at(position).code;
  }

  LCDGLYPH_NOINLINE void send(uint8_t position, uint8_t code) {
    // It may be quicker to write over one unchanged cell than to jump it.
    const uint8_t next = commander.position();
    if (Bus::addresses_are_dear && static_cast<uint8_t>(position - next) == 1 && position != 0)
      send(next, shown(next));
    commander.put(position, code);
    state.shown[position] = kept(code);
  }

  /// Sends a cell if it differs. This and the stages give false if the budget ran out.
  template <class Budget>
  LCDGLYPH_NOINLINE bool show(uint8_t position, Budget budget) {
    const uint8_t code = code_for(position);
    if (code == shown(position)) return true;
    if (!budget.spend(1)) return false;
    send(position, code);
    return true;
  }

  template <class Budget>
  LCDGLYPH_INLINE bool resend(Budget budget) {
    for (; state.stale_cells != 0; state.stale_cells.update(state.stale_cells - 1)) {
      if (!budget.spend(1)) return false;
      const uint8_t position = map().positions() - state.stale_cells;
      send(position, is_cleared(position) ? ' ' : code_for(position));
    }
    return true;
  }

  /// Stage 2.
  template <class Budget>
  bool vacate(Budget budget) {
    if ((state.banks[0].pending | state.banks[Shape::most_controllers - 1].pending) == 0) {
      return true;
    }
    for (uint8_t position = 0; position < map().positions(); ++position) {
      const uint8_t code = shown(position);
      if (code >= most_slots || !this->is_pending(this->bank_at(position), code)) continue;
      if (!show(position, budget) && Budget::is_bounded) return false;
    }
    return true;
  }

  /// Stage 3.
  template <class Budget>
  bool upload(Budget budget) {
    for (uint8_t controller = 0; controller < map().controllers(); ++controller) {
      Bank& bank = state.banks[controller];
      uint8_t due = bank.pending | bank.stale;
      for (uint8_t slot = 0; due != 0; ++slot, due >>= 1) {
        const Glyph* glyph = bank.slots.held[slot];
        if ((due & 1) != 0 && glyph != nullptr) {
          if (!budget.spend(row_count(cell()))) return false;
          const uint8_t* dots = from_flash(glyph->dots);
          FlashReader rows(dots);
          commander.upload(controller, cell(), slot, [&](uint8_t y) { return rows.next(dots[y]); });
        }
        if (Budget::is_bounded) bank.pending &= ~slot_bit(slot);
        if (Budget::is_bounded) bank.stale.update(bank.stale & ~slot_bit(slot));
      }
      bank.stale.update(0);
      bank.pending = 0;
    }
    return true;
  }

  /// Stage 4.
  template <class Budget>
  bool update(Budget budget) {
    if (state.unsent != any_cell) return show(state.unsent - 1, budget) || !Budget::is_bounded;
    for (uint8_t position = 0; position < map().positions(); ++position) {
      if (this->is_surely_right(position, shown(position)) || is_cleared(position)) continue;
      if (!show(position, budget) && Budget::is_bounded) return false;
    }
    return true;
  }

  void mark_stale() {
    state.stale_cells.set(map().positions());
    for (Bank& bank : state.banks) bank.stale.set(0xFF);
    state.unsent = any_cell;
  }

  /// Any write may have been lost, so no slot can be trusted.
  LCDGLYPH_NOINLINE void reconnect() {
    Base::reconnect(cell(), page());
    mark_stale();
    for (Bank& bank : state.banks) bank.pending = 0xFF;
  }
};

}  // namespace detail
}  // namespace lcdglyph
