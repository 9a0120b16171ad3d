// What the display should show: the text as it was typed, and the slots that its glyphs hold.
//
// Each change of a cell notes how much work it leaves for the next flush. Most need no new plan,
// such as a digit in place of another, or one more of a letter that has a slot.
#pragma once

#include "canvas.hpp"
#include "context.hpp"
#include "supervisor.hpp"

namespace lcdglyph {
namespace detail {

/// What a cell is to show where it stands, before slots come into it.
struct Content {
  const Glyph* glyph;  ///< Null for a ROM code.
  uint8_t detail;      ///< That code, or else the risks that the glyph runs there.
};

/// One controller's CGRAM.
struct Bank {
  uint8_t pending;                        ///< Slots that no cell may show until they are uploaded.
  OptionalByte<Feature::recovery> stale;  ///< Slots to upload again, in case.
  Slots slots;
  uint8_t share;   ///< How many slots still text must leave to marquees,
  uint8_t moving;  ///< and those that it has left, which it may not show.
};

/// The same slots, empty but for those whose bits are set.
LCDGLYPH_INLINE Slots only(Slots slots, uint8_t bits) {
  for (uint8_t slot = 0; slot < most_slots; ++slot, bits >>= 1) {
    if ((bits & 1) == 0) slots.held[slot] = nullptr;
  }
  return slots;
}

template <class Bus, class Shape, uint8_t Icons>
class Marquee;

template <class Bus, class Shape, uint8_t Icons>
class BackBuffer : public Supervisor<Bus, Shape>, protected Palette<Icons> {
  using Base = Supervisor<Bus, Shape>;

 public:
  template <class... Wires>
  BackBuffer(const Charset& charset, const Shape& shape, const Wires&... wires)
      : Base(shape, wires...), charset_(&charset) {}

  using Base::map;

  const Charset& charset() const { return *charset_; }
  Cell cell() const {
    return this->commander.has_tall_cells() ? from_flash(charset_->cell) : Cell::dots_5x8;
  }

 protected:
  friend class Marquee<Bus, Shape, Icons>;
  using Base::shift;

  static constexpr uint8_t most_positions = Shape::most_controllers * ddram_size;

  // A byte that names a cell holds one more than its position, or else one of these.
  static constexpr uint8_t no_cell = 0, any_cell = 0xFF;

  const Bank& bank_at(uint8_t position) const { return state.banks[map().controller_of(position)]; }

  LCDGLYPH_INLINE void note_unsent(uint8_t position) {
    state.unsent = state.unsent == no_cell ? position + 1 : any_cell;
  }

  /// Has the next flush plan again, and look at every cell.
  LCDGLYPH_INLINE void start_over() {
    state.needs_plan = true;
    state.unsent = any_cell;
  }

  /// `old` must be what the cell has.
  LCDGLYPH_NOINLINE void change(uint8_t position, Token old, Token token) {
    state.canvas.change(position, old, token);
    if (state.needs_plan || !is_code(old) || sways_neighbours(position, old, token)) {
      start_over();
    } else if (!is_code(token)) {
      const Glyph* glyph = content_at(position).glyph;
      if (glyph != nullptr && bank_at(position).slots.find(glyph) == no_slot) {
        state.needs_plan = true;
      }
    }
  }

  LCDGLYPH_INLINE void plan() {
    state.needs_plan = false;
    if (state.in_capitals.is_in_use() && state.in_capitals == 0) consider_capitals();
    for (uint8_t controller = 0; controller < map().controllers(); ++controller) {
      if (has_marquee()) {
        plan_with_marquee_(*this, controller);
        continue;
      }
      Planner planner;
      count_cells(planner, controller);
      Bank& bank = state.banks[controller];
      bank.pending |= planner.award(bank.slots, usable());
    }
  }

  LCDGLYPH_INLINE bool is_pending(const Bank& bank, uint8_t code) const {
    return code < most_slots &&
           (bank.pending & slot_bit(cell() == Cell::dots_5x8 ? code : code / 2)) != 0;
  }

  /// The best way to show a cell now.
  LCDGLYPH_INLINE Showing showing_at(uint8_t position) const {
    const Content content = content_at(position);
    const Glyph* glyph = content.glyph;
    if (glyph == nullptr) return {content.detail, 0};
    const Bank& bank = bank_at(position);
    const Showing best = has_marquee() && !is_moving(position)
                             ? only(bank.slots, ~bank.moving).show(glyph, cell())
                             : bank.slots.show(glyph, cell());
    const bool has_own_slot = best.harm == 0 && best.code < most_slots;
    const bool may_mislead = (content.detail & table::risk::grave) != 0;
    if ((has_own_slot || !may_mislead) && !is_pending(bank, best.code)) return best;
    glyph = without_slot(charset(), glyph, content.detail);
    return {from_flash(glyph->code), from_flash(glyph->harm)};
  }

  /// Calls `visit(position)` for a controller's glyphs that are in view, row by row.
  template <class Visit>
  LCDGLYPH_INLINE void for_each_glyph(uint8_t controller, Visit visit) const {
    for (uint8_t row = 0; row < map().rows(); ++row) {
      const uint8_t start = map().position_of(0, row);
      if (map().controller_of(start) != controller) continue;
      for (uint8_t column = 0; column < map().columns(); ++column) {
        const uint8_t position =
            is_straight() ? start + column : map().position_of(column, row, shift);
        if (state.canvas.high_byte(position) != 0) visit(position);
      }
    }
  }

  LCDGLYPH_INLINE bool has_marquee() const { return has_marquees() && state.marquee != no_cell; }

  LCDGLYPH_INLINE bool is_moving(uint8_t position) const {
    return token_at(position) != state.canvas.at(position);
  }

  LCDGLYPH_INLINE void stop_marquees() {
    if (!has_marquee()) return;
    state.marquee = no_cell;
    for (Bank& bank : state.banks) bank.share = bank.moving = 0;
    start_over();
  }

  const Charset* charset_;

  /// All zero at the start. The small members come first, where an AVR reaches them quickly.
  struct State {
    bool needs_plan;
    uint8_t unsent;   ///< The cell that may differ from what the display has.
    uint8_t marquee;  ///< The cell whose change stops the marquees, if there are any.
    OptionalByte<Feature::capitals> in_capitals;
    Bank banks[Shape::most_controllers];
    Canvas<most_positions> canvas;
  } state;

 private:
  LCDGLYPH_INLINE static bool is_icon(Token token) { return Icons != 0 && token >= first_icon; }

  /// Whether the cells of a row have consecutive positions.
  LCDGLYPH_INLINE bool is_straight() const { return shift == 0 && map().wiring() != Wiring::split; }

  LCDGLYPH_INLINE uint8_t usable() const { return usable_slots(charset()) & ~this->reserved; }

  // How far the charset's rules look.
  LCDGLYPH_INLINE uint8_t look_back() const { return state.in_capitals != 0 ? cells_before : 2; }
  LCDGLYPH_INLINE uint8_t look_ahead() const { return state.in_capitals != 0 ? cells_after : 1; }

  /// As it was typed. A marquee's glyphs are kept as tokens past the charset's last.
  LCDGLYPH_INLINE Token token_at(uint8_t position) const {
    const Token token = state.canvas.at(position);
    if (!has_marquees() || is_icon(token)) return token;
    const uint16_t glyphs = from_flash(charset_->glyph_count);
    return token >= table::glyph(glyphs) ? token - glyphs : token;
  }

  LCDGLYPH_INLINE Content content_of(Choice choice) const {
    const Glyph* glyph = this->glyph_of(charset(), choice.token);
    return {glyph, glyph != nullptr ? choice.risks : static_cast<uint8_t>(choice.token)};
  }

  LCDGLYPH_NOINLINE Content content_at(uint8_t position) const {
    const Token token = token_at(position);
    const Content content = content_of({token, 0});
    if (content.glyph == nullptr || is_icon(token) ||
        !needs_context(content.glyph, state.in_capitals != 0)) {
      return content;
    }
    return content_of(choice_at(position));
  }

  /// Asks the charset's rules, which see no further than the edges of the row.
  LCDGLYPH_NOINLINE Choice choice_at(uint8_t position) const {
    const uint8_t place = shift == 0 ? position : unshifted(position);
    const uint8_t column = map().column_of(place);
    Token row[cells_before + 1 + cells_after];
    Token* const cell = row + cells_before;
    for (int8_t i = -look_back(); i <= look_ahead(); ++i) {
      Token token = ' ';
      if (i == 0 || static_cast<uint8_t>(column + i) < map().columns()) {
        token = token_at(is_straight() || i == 0
                             ? position + i
                             : map().position_of(column + i, map().row_of(place), shift));
      }
      cell[i] = is_icon(token) ? ' ' : token;
    }
    return from_flash(charset_->rules)(charset(), cell, state.in_capitals != 0);
  }

  /// The position that would be in this one's place if the display were not shifted.
  uint8_t unshifted(uint8_t position) const {
    return position - shift + (position % map().line_length() < shift ? map().line_length() : 0);
  }

  /// Whether some other cell has another content than when this one had `old`.
  LCDGLYPH_INLINE bool sways_neighbours(uint8_t position, Token old, Token token) {
    if (!is_straight()) return from_flash(charset_->rules) != nullptr;
    const uint8_t end = position + look_back() + 1;
    for (uint8_t other = position - look_ahead(); other != end; ++other) {
      if (other >= map().positions() || other == position || is_code(state.canvas.at(other))) {
        continue;
      }
      const Content now = content_at(other);
      state.canvas.change(position, token, old);
      const Content before = content_at(other);
      state.canvas.change(position, old, token);
      if (now.detail != before.detail || now.glyph != before.glyph) return true;
    }
    return false;
  }

  LCDGLYPH_NOINLINE void count_cells(Planner& planner, uint8_t controller) const {
    for_each_glyph(controller, [&](uint8_t position) {
      const Content content = content_at(position);
      planner.count(content.glyph, content.detail);
    });
  }

  /// Either controller's text turns the whole screen.
  LCDGLYPH_INLINE void consider_capitals() {
    for (uint8_t controller = 0; controller < map().controllers(); ++controller) {
      const auto count = [&](Planner& planner) { count_cells(planner, controller); };
      if (!needs_capitals(charset(), usable(), count)) continue;
      state.in_capitals.update(1);
      state.unsent = any_cell;
      return;
    }
  }

  static void no_plan(BackBuffer& /*buffer*/, uint8_t /*controller*/) {}
  LCDGLYPH_INLINE static bool has_marquees() { return plan_with_marquee_ != no_plan; }

  static void (*plan_with_marquee_)(BackBuffer&, uint8_t controller);
};

template <class Bus, class Shape, uint8_t Icons>
void (*BackBuffer<Bus, Shape, Icons>::plan_with_marquee_)(BackBuffer&, uint8_t) = no_plan;

}  // namespace detail
}  // namespace lcdglyph
