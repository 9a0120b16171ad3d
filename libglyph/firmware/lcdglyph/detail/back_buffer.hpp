// What the display should show: the text as it was typed, and the slots that its glyphs hold.
//
// Each change of a cell notes how much work it leaves for the next flush. Most need no new plan,
// such as a digit in place of another, or one more of a letter that has a slot. A single letter
// without one, as in text that comes a letter at a time, can often be settled by the last plan.
#pragma once

#include "canvas.hpp"
#include "context.hpp"
#include "optional_call.hpp"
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
  Outlook outlook;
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

enum class Plan : uint8_t {
  none,  ///< No cell has held a glyph yet.
  current,
  due,
};

template <class Bus, class Shape, uint8_t Icons>
class Marquee;

/// Its optional call plans one controller's slots while there is a marquee.
template <class Bus, class Shape, uint8_t Icons>
class BackBuffer : public Supervisor<Bus, Shape>,
                   public OptionalCall<BackBuffer<Bus, Shape, Icons>, uint8_t>,
                   protected Palette<Icons> {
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
    if (state.unsent != no_cell) position = any_cell - 1;
    state.unsent = position + 1;
  }

  /// Has the next flush plan again, and look at every cell.
  LCDGLYPH_INLINE void start_over() {
    state.plan = Plan::due;
    state.unsent = any_cell;
  }

  /// For a cell whose token has changed. The caller notes the cell itself as unsent, or sends it.
  LCDGLYPH_INLINE void note_change(uint8_t position, Token old, Token token) {
    if (state.plan == Plan::none && is_code(token)) return;
    if (state.plan != Plan::current || !is_code(old) || sways_neighbours(position, old, token)) {
      start_over();
    } else if (!is_code(token) && !keep_slot(position, token)) {
      state.plan = Plan::due;
    }
  }

  /// True if it is known that no cell shows a slot that changed hands.
  LCDGLYPH_INLINE bool plan() {
    state.plan = Plan::current;
    const Glyph* asking = nullptr;
    if (state.unsent != any_cell) {
      const uint8_t position = state.unsent - 1;
      const Content content = content_at(position);
      // A cell that is out of view may show a slot that is spare.
      if (settle(position, content)) return map().positions() == map().rows() * map().columns();
      asking = content.glyph;
    }
    hold_contests(asking);
    return false;
  }

  /// A quick test that a code is right for a cell, which fails for some that are. No slot may be
  /// pending.
  LCDGLYPH_INLINE bool is_surely_right(uint8_t position, uint8_t code) const {
    const Token token = state.canvas.at(position);
    if (is_code(token)) return token == code;
    if (code >= most_slots || has_rules() || this->has_call()) return false;
    const Glyph* const glyph = this->glyph_of(charset(), token);
    return glyph == bank_at(position).slots.held[slot_of(code)];
  }

  LCDGLYPH_INLINE bool is_pending(const Bank& bank, uint8_t code) const {
    return (bank.pending & slot_bit(slot_of(code))) != 0;
  }

  /// The best way to show a cell now.
  LCDGLYPH_INLINE Showing showing_at(uint8_t position) const {
    const Content content = content_at(position);
    const Glyph* glyph = content.glyph;
    if (glyph == nullptr) return {content.detail, 0};
    const Bank& bank = bank_at(position);
    const Glyph* const otherwise = without_slot(charset(), glyph, content.detail);
    return has_marquee() && !is_moving(position)
               ? only(bank.slots, ~bank.moving).show(glyph, otherwise, cell(), bank.pending)
               : bank.slots.show(glyph, otherwise, cell(), bank.pending);
  }

  /// Calls `visit(position)` for a controller's glyphs that are in view, row by row.
  template <class Visit>
  LCDGLYPH_INLINE void for_each_glyph(uint8_t controller, Visit visit) const {
    for (uint8_t row = 0; row < map().rows(); ++row) {
      const uint8_t start = map().start_of(row);
      if (map().controllers() == 2 && map().controller_of(start) != controller) continue;
      const uint8_t run = is_straight() ? map().columns() : 1;
      for (uint8_t column = 0; column < map().columns(); column += run) {
        const uint8_t first = is_straight() ? start : map().position_of(column, row, shift);
        state.canvas.for_each_glyph(first, first + run, visit);
      }
    }
  }

  LCDGLYPH_INLINE bool has_marquee() const { return this->has_call() && state.marquee != no_cell; }

  LCDGLYPH_INLINE bool is_moving(uint8_t position) const {
    return token_at(position) != state.canvas.at(position);
  }

  LCDGLYPH_INLINE void stop_marquees() {
    if (!has_marquee()) return;
    state.marquee = no_cell;
    for (Bank& bank : state.banks) bank.share = bank.moving = 0;
    start_over();
  }

  /// Of the cell that lies some way to the right.
  LCDGLYPH_NOINLINE uint8_t traits_beside(uint8_t position, int8_t distance) const {
    return traits_of(charset(), token_beside(position, distance));
  }

  const Charset* charset_;

  /// With the mirror's, so that one loop zeroes it all. The small members come first, where an AVR
  /// reaches them quickly.
  struct State {
    Plan plan;
    uint8_t unsent;   ///< The cell that may differ from what the display has.
    uint8_t marquee;  ///< The cell whose change stops the marquees, if there are any.
    OptionalByte<Feature::rules> in_capitals;
    OptionalByte<Feature::redrawing> redrawing;
    OptionalByte<Feature::recovery> stale_cells;  ///< The last so many are to be sent again.
    Bank banks[Shape::most_controllers];
    Canvas<most_positions> canvas;
    uint8_t shown[most_positions];  ///< The codes that the display has, as `kept`.
  } state;

 private:
  LCDGLYPH_INLINE static bool is_icon(Token token) { return Icons != 0 && token >= first_icon; }

  /// Whether the cells of a row have consecutive positions.
  LCDGLYPH_INLINE bool is_straight() const { return shift == 0 && map().wiring() != Wiring::split; }

  LCDGLYPH_INLINE uint8_t slot_of(uint8_t code) const {
    return cell() == Cell::dots_5x8 ? code : code / 2;
  }

  LCDGLYPH_INLINE uint8_t usable() const { return usable_slots(charset()) & ~this->reserved; }

  /// As it was typed. A marquee's glyphs are kept as tokens past the charset's last.
  LCDGLYPH_INLINE Token token_at(uint8_t position) const {
    const Token token = state.canvas.at(position);
    if (!this->has_call() || is_icon(token)) return token;
    const uint16_t glyphs = from_flash(charset_->glyph_count);
    return token >= table::glyph(glyphs) ? token - glyphs : token;
  }

  /// The token some cells to the right. Beyond the row's edges, and for an icon, it is a blank.
  LCDGLYPH_INLINE Token token_beside(uint8_t position, int8_t distance) const {
    const uint8_t place = shift == 0 ? position : unshifted(position);
    const uint8_t column = map().column_of(place) + distance;
    if (column >= map().columns()) return ' ';
    const Token token =
        token_at(is_straight() ? position + distance
                               : map().position_of(column, map().row_of(place), shift));
    return is_icon(token) ? ' ' : token;
  }

  LCDGLYPH_INLINE bool has_rules() const {
    return state.in_capitals.is_in_use() && from_flash(charset_->rules) != nullptr;
  }

  LCDGLYPH_INLINE bool has_capitals() const {
    return state.in_capitals.is_in_use() && from_flash(charset_->capitals) != nullptr;
  }

  LCDGLYPH_NOINLINE Content content_at(uint8_t position) const {
    Choice choice = {token_at(position), 0};
    const bool by_rules = has_rules() && !is_code(choice.token) && !is_icon(choice.token);
    if (by_rules) choice = ask_rules(position, choice.token);
    if (is_code(choice.token)) return {nullptr, static_cast<uint8_t>(choice.token)};
    const Glyph* glyph = this->glyph_of(charset(), choice.token);
    const uint8_t traits = from_flash(glyph->traits);
    if (!by_rules && (traits & risk::any) != 0) {
      choice.risks = risks_at(
          traits, [this, position](int8_t distance) { return traits_beside(position, distance); });
    }
    return {glyph, choice.risks};
  }

  /// For a cell that was typed as a glyph: its slot is no longer spare. False if it needs one and
  /// has none. Only the rules can make a ROM code of such a cell.
  LCDGLYPH_INLINE bool keep_slot(uint8_t position, Token token) {
    const Glyph* glyph = has_rules() ? content_at(position).glyph : glyph_at(charset(), token);
    if (has_rules() && glyph == nullptr) return true;
    Bank& bank = state.banks[map().controller_of(position)];
    const uint8_t slot = bank.slots.bit_of(glyph);
    if (slot == 0) return false;
    bank.outlook.spare &= ~slot;
    return true;
  }

  /// Does what a contest would for one more cell, whose glyph has no slot, if that can be foreseen:
  /// it takes a spare slot, or it cannot win. With capitals, the loss itself may turn the screen.
  LCDGLYPH_INLINE bool settle(uint8_t position, Content content) {
    Bank& bank = state.banks[map().controller_of(position)];
    if (bank.outlook.spare != 0 && from_flash(content.glyph->dots) != nullptr) {
      const uint8_t slot = bank.slots.seat(content.glyph, bank.outlook.spare);
      bank.outlook.spare ^= slot;
      bank.pending |= slot;
      return true;
    }
    return from_flash(content.glyph->harm) == table::stand_in_harm && content.detail == 0 &&
           !has_capitals() && state.canvas.most_like(position) < bank.outlook.bar;
  }

  /// `asking` is the glyph of the unsent cell, if there is only one. The other cells are looked at
  /// only if a slot goes to one of them.
  LCDGLYPH_NOINLINE void hold_contests(const Glyph* asking) {
    if (state.in_capitals.is_in_use() && state.in_capitals == 0) consider_capitals();
    for (uint8_t controller = 0; controller < map().controllers(); ++controller) {
      if (has_marquee()) {
        this->call(controller);
        continue;
      }
      Planner planner;
      count_cells(planner, controller);
      Bank* bank = state.banks + controller;
      const uint8_t changed = planner.award(bank->slots, usable());
      LCDGLYPH_BASE_POINTER(bank);
      bank->pending |= changed;
      bank->outlook = planner.outlook();
      if (planner.has_shared_newcomer() || changed != bank->slots.bit_of(asking)) {
        state.unsent = any_cell;
      }
    }
  }

  LCDGLYPH_INLINE Choice ask_rules(uint8_t position, Token token) const {
    if (!needs_context(glyph_at(charset(), token), state.in_capitals != 0)) return {token, 0};
    Token row[cells_before + 1 + cells_after];
    for (int8_t i = -cells_before; i <= cells_after; ++i) {
      row[cells_before + i] = i == 0 ? token : token_beside(position, i);
    }
    return choose_by_rules(charset(), row + cells_before, state.in_capitals != 0);
  }

  /// The position that would be in this one's place if the display were not shifted.
  LCDGLYPH_OPTIONAL uint8_t unshifted(uint8_t position) const {
    return position - shift + (position % map().line_length() < shift ? map().line_length() : 0);
  }

  /// Whether a change may bring about or end a risk of some other cell. A small letter matters to
  /// the cell before it only if that one cannot stand alone, and only a digit reaches past a cell.
  LCDGLYPH_INLINE bool sways_neighbours(uint8_t position, Token old, Token token) {
    if (is_icon(token)) return true;  // It has no traits to look up.
    if (state.in_capitals != 0) return !is_straight() || sways_capitals(position, old, token);
    const uint8_t differing = traits_of(charset(), old) ^ traits_of(charset(), token);
    if (differing == 0) return false;
    uint8_t near = traits_beside(position, -1);
    if ((differing & (trait::digit | trait::capital)) == 0) near &= risk::alone;
    near |= traits_beside(position, 1);
    if ((differing & trait::digit) != 0 || has_rules()) near |= traits_beside(position, 2);
    return (near & risk::any) != 0;
  }

  /// Whether some other cell has another content than before this one changed.
  LCDGLYPH_INLINE bool sways_capitals(uint8_t position, Token old, Token token) {
    const uint8_t end = position + cells_before + 1;
    for (uint8_t other = position - cells_after; other != end; ++other) {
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

  LCDGLYPH_INLINE void count_cells(Planner& planner, uint8_t controller) const {
    for_each_glyph(controller, [&](uint8_t position) LCDGLYPH_INLINE_LAMBDA {
      const Content content = content_at(position);
      planner.count(content.glyph, content.detail);
    });
  }

  /// Either controller's text turns the whole screen.
  LCDGLYPH_INLINE void consider_capitals() {
    for (uint8_t controller = 0; controller < map().controllers(); ++controller) {
      const auto count = [&](Planner& planner)
                             LCDGLYPH_INLINE_LAMBDA { count_cells(planner, controller); };
      if (!needs_capitals(charset(), usable(), count)) continue;
      state.in_capitals.update(1);
      state.unsent = any_cell;
      return;
    }
  }
};

}  // namespace detail
}  // namespace lcdglyph
