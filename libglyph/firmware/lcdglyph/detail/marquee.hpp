// Text that moves through a row, and leaves the rest of the screen as it is.
//
// If the cells in view were planned as any others, each step could take a slot from the still text.
// So the slots are split. A trial plan for the still text and the whole of the moving text together
// says how many the still text must leave; that does not depend on the step. The still text then
// has a contest of its own for its part, which comes out the same every time, and shows no other
// slot. The moving cells may show any slot, and compete for those that no still cell shows.
#pragma once

#include "../layout.hpp"
#include "mirror.hpp"

namespace lcdglyph {
namespace detail {

template <class Bus, class Shape, uint8_t Icons>
class Marquee {
  using Buffer = BackBuffer<Bus, Shape, Icons>;

 public:
  /// The blanks between the end of a text and its next start, at least.
  static constexpr uint8_t gap = 4;

  /// The cells must lie on the display, and be at least one.
  Marquee(Mirror<Bus, Shape, Icons>& mirror, uint8_t column, uint8_t row, uint8_t columns)
      : mirror_(mirror), buffer_(mirror), column_(column), row_(row), columns_(columns) {}

  void show(const Text& text, uint32_t step) {
    if (!buffer_.has_marquee()) mirror_.end_redraw();
    buffer_.set_call(plan);
    buffer_.state.marquee = position_of(0) + 1;
    buffer_.start_over();

    const size_t width = width_of(buffer_.charset(), text);
    const size_t lap = width + gap > columns_ ? width + gap : columns_;
    const size_t start = step % lap;
    lay_out(text, 0, start);
    lay_out(text, lap, start);
    blank_up_to(columns_);
    claim_slots(text, width);
  }

 private:
  uint8_t position_of(uint8_t x) const { return buffer_.map().position_of(column_ + x, row_); }

  /// Puts the characters that lie wholly in view, of a text that begins at `offset`.
  void lay_out(const Text& text, size_t offset, size_t start) {
    Cluster cluster;
    for (Clusters clusters(buffer_.charset(), text); clusters.next(cluster);) {
      if (offset + cluster.width > start + columns_) return;
      if (offset >= start) {
        blank_up_to(static_cast<uint8_t>(offset - start));
        for (uint8_t i = 0; i < cluster.width; ++i) put(token_of(text, cluster, i));
      }
      offset += cluster.width;
    }
  }

  Token token_of(const Text& text, const Cluster& cluster, uint8_t index) const {
    const uint8_t first = text[cluster.begin];
    return first == '\n' || first == '\r' ? ' ' : cluster.spelling.token(buffer_.charset(), index);
  }

  void blank_up_to(uint8_t x) {
    while (next_ < x) put(' ');
  }

  /// A glyph is marked as moving by its token, where the charset leaves one free for that.
  void put(Token token) {
    const uint8_t position = position_of(next_++);
    const Token moving = token + from_flash(buffer_.charset().glyph_count);
    buffer_.state.canvas.set(position,
                             token >= table::first_glyph && moving < first_icon ? moving : token);
    if (buffer_.state.redrawing != 0) mirror_.show(position, Unlimited());
  }

  /// The trial plan. Still text keeps at least half of the slots, and a share is never given back
  /// while the marquee runs.
  void claim_slots(const Text& text, size_t width) {
    const uint8_t controller = buffer_.map().controller_of(position_of(0));
    const auto count = [&](Planner& planner) { count_all(planner, controller, text, width); };
    if (buffer_.state.in_capitals.is_in_use() && buffer_.state.in_capitals == 0 &&
        needs_capitals(buffer_.charset(), buffer_.usable(), count)) {
      buffer_.state.in_capitals.update(1);
    }

    Bank& bank = buffer_.state.banks[controller];
    const uint8_t most = size_of(buffer_.usable()) / 2;
    if (bank.share >= most) return;
    Slots slots = {};
    Planner planner;
    count(planner);
    const uint8_t won = planner.award(slots, buffer_.usable());
    const uint8_t share = size_of(won & ~slots_shown(buffer_, controller, false, slots));
    if (share > bank.share) bank.share = share < most ? share : most;
  }

  /// A still cell is always in view, so it counts once for each screenful of the moving text.
  LCDGLYPH_NOINLINE void count_all(Planner& planner, uint8_t controller, const Text& text,
                                   size_t width) const {
    constexpr uint8_t most_screenfuls = 4;  // More would overflow a score.
    uint8_t times = 0;
    do {
      count_cells(buffer_, controller, false, planner, Slots(), 0);
    } while (++times < most_screenfuls && size_t{times} * columns_ < width);

    Window window;
    window.fill(' ');
    const auto count = [&](Token token) {
      window.push(token);
      const Choice choice = choose(buffer_.charset(), window.cell(), buffer_.state.in_capitals != 0,
                                   buffer_.state.in_capitals.is_in_use());
      planner.count(glyph_of(buffer_.charset(), choice.token), choice.risks);
    };
    Cluster cluster;
    for (Clusters clusters(buffer_.charset(), text); clusters.next(cluster);) {
      for (uint8_t i = 0; i < cluster.width; ++i) count(token_of(text, cluster, i));
    }
    for (uint8_t i = 0; i < cells_after; ++i) count(' ');
  }

  /// Takes the place of `BackBuffer::plan` for one controller.
  static void plan(Buffer& buffer, uint8_t controller) {
    Bank& bank = buffer.state.banks[controller];
    const uint8_t usable = buffer.usable();
    buffer.state.unsent = Buffer::any_cell;

    uint8_t still = usable & ~bank.moving;
    while (still != 0 && size_of(usable & ~still) < bank.share) still &= still - 1;
    for (uint8_t slot = 0; size_of(usable & ~still) > bank.share; ++slot) {
      still |= usable & slot_bit(slot);
    }
    Slots slots = only(bank.slots, still & ~bank.moving);
    contest(buffer, controller, false, slots, still, Slots(), 0);
    uint8_t taken = slots_shown(buffer, controller, false, slots);
    bank.moving = usable & ~taken;

    // First the moving cells that would read badly, and then those that would read well enough.
    for (uint8_t round = 0; round < 2; ++round) {
      slots = only(bank.slots, ~taken);
      contest(buffer, controller, true, slots, usable & ~taken, only(bank.slots, taken),
              round == 0 ? table::stand_in_harm + 1 : 0);
      taken |= slots_shown(buffer, controller, true, bank.slots);
    }
  }

  /// Gives out `open` among the still or the moving cells, and keeps the result in the bank.
  LCDGLYPH_NOINLINE static void contest(Buffer& buffer, uint8_t controller, bool moving,
                                        Slots& slots, uint8_t open, const Slots& given,
                                        uint8_t least_harm) {
    Planner planner;
    count_cells(buffer, controller, moving, planner, given, least_harm);
    const uint8_t changed = planner.award(slots, open);
    Bank& bank = buffer.state.banks[controller];
    for (uint8_t slot = 0; slot < most_slots; ++slot) {
      if ((changed & slot_bit(slot)) != 0) bank.slots.held[slot] = slots.held[slot];
    }
    bank.pending |= changed;
  }

  /// Leaves out the cells that `given` serves with a slot, or with less than `least_harm`.
  LCDGLYPH_NOINLINE static void count_cells(const Buffer& buffer, uint8_t controller, bool moving,
                                            Planner& planner, const Slots& given,
                                            uint8_t least_harm) {
    for_each(buffer, controller, moving, [&](Content content) {
      if (given.bit_of(content.glyph) != 0) return;
      if (content.detail != 0 || given.show(content.glyph, buffer.cell()).harm >= least_harm) {
        planner.count(content.glyph, content.detail);
      }
    });
  }

  LCDGLYPH_NOINLINE static uint8_t slots_shown(const Buffer& buffer, uint8_t controller,
                                               bool moving, const Slots& slots) {
    uint8_t shown = 0;
    for_each(buffer, controller, moving, [&](Content content) {
      shown |= slot_bit(slots.show(content.glyph, Cell::dots_5x8).code);
    });
    return shown;
  }

  template <class Visit>
  static void for_each(const Buffer& buffer, uint8_t controller, bool moving, Visit visit) {
    buffer.for_each_glyph(controller, [&](uint8_t position) {
      if (buffer.is_moving(position) != moving) return;
      const Content content = buffer.content_at(position);
      if (content.glyph != nullptr) visit(content);
    });
  }

  static uint8_t size_of(uint8_t slots) {
    uint8_t size = 0;
    for (; slots != 0; slots &= slots - 1) ++size;
    return size;
  }

  Mirror<Bus, Shape, Icons>& mirror_;
  Buffer& buffer_;
  uint8_t column_;
  uint8_t row_;
  uint8_t columns_;
  uint8_t next_ = 0;  ///< The first cell that this step has not yet put.
};

}  // namespace detail
}  // namespace lcdglyph
