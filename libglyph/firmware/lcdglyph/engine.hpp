// The text engine on its own, for programs that keep the driver they have.
#pragma once

#include "detail/context.hpp"
#include "layout.hpp"

namespace lcdglyph {

/// Turns a screenful of UTF-8 into character codes, and says which patterns to upload. It
/// remembers what CGRAM holds, so use one for each controller.
class Engine {
 public:
  struct Result {
    uint8_t uploads;  ///< Bit n is set if slot n needs its new `pattern`.
    How worst;        ///< The lowest rung of any cell. A twin counts as `rom`.
    bool whole;       ///< False if some text did not fit.
  };

  /// The slots whose bits are set in `reserved` are left to the caller.
  explicit Engine(const Charset& charset, uint8_t reserved = 0)
      : charset_(charset), reserved_(reserved) {}

  /// Fills `codes`, which must hold `columns * rows` bytes, row by row. A line feed ends a row.
  Result encode(const Text& text, uint8_t* codes, uint8_t columns, uint8_t rows,
                Align align = Align::left, Overflow overflow = Overflow::clip) {
    Result result = {0, How::rom, true};
    const Layout layout = {text, columns, rows, align, overflow};
    const uint8_t usable = detail::usable_slots(charset_) & ~reserved_;
    const auto count = [&](detail::Planner& planner) {
      result.whole = for_each_cell(layout, [&](size_t, table::Choice choice) {
        planner.count(detail::glyph_of(charset_, choice.token), choice.risks);
      });
    };
    in_capitals_ = in_capitals_ || detail::needs_capitals(charset_, usable, count);
    detail::Planner planner;
    count(planner);
    result.uploads = planner.award(slots_, usable);

    for (size_t i = 0; i < size_t{columns} * rows; ++i) codes[i] = ' ';
    for_each_cell(layout, [&](size_t index, table::Choice choice) {
      const detail::Showing showing = detail::show(charset_, slots_, choice);
      codes[index] = showing.code;
      if (detail::rung_of(showing) > result.worst) result.worst = detail::rung_of(showing);
    });
    return result;
  }

  /// With `Case::automatic`, text that has once needed capitals stays in them, so that it does not
  /// flip as values change. Call this when another screen follows.
  void new_screen() { in_capitals_ = false; }

  /// Copies a slot's rows, 8 or at 5x10 11, into `rows`. False if text has never used the slot.
  bool pattern(uint8_t slot, uint8_t* rows) const {
    if (slot >= detail::most_slots || slots_.held[slot] == nullptr) return false;
    const uint8_t* dots = detail::from_flash(slots_.held[slot]->dots);
    for (uint8_t y = 0; y < row_count(cell()); ++y) rows[y] = detail::from_flash(dots[y]);
    return true;
  }

  /// Call when CGRAM may have been lost: the next `encode` asks for every pattern that it uses.
  void forget() { slots_ = {}; }

 private:
  struct Layout {
    const Text& text;
    uint8_t columns;
    uint8_t rows;
    Align align;
    Overflow overflow;
  };

  Cell cell() const { return detail::from_flash(charset_.cell); }

  /// Calls `visit(index, choice)` for each cell that the text takes. False if not all of it fits.
  template <class Visit>
  bool for_each_cell(const Layout& layout, Visit visit) const {
    // A cell is visited once the window holds the cells after it.
    detail::Window window;
    size_t next = 0;
    uint8_t row = 0;
    uint8_t pushed = 0;  // In this row, and no more than `cells_after`.
    const auto push = [&](table::Token token) {
      window.push(token);
      if (pushed < detail::cells_after) {
        ++pushed;
      } else {
        visit(next++, detail::choose(charset_, window.cell(), in_capitals_));
      }
    };
    const auto end_row = [&] {
      for (uint8_t i = 0; i < detail::cells_after; ++i) push(' ');
      window.fill(' ');
      pushed = 0;
    };
    window.fill(' ');
    const bool whole =
        detail::lay_out(charset_, layout.text, layout.columns, layout.rows, layout.align,
                        layout.overflow, [&](size_t x, uint8_t y, table::Token token) {
                          if (y != row) end_row();
                          if (pushed == 0) next = size_t{y} * layout.columns + x;
                          row = y;
                          push(token);
                        });
    end_row();
    return whole;
  }

  const Charset& charset_;
  uint8_t reserved_;
  bool in_capitals_ = false;
  detail::Slots slots_ = {};
};

}  // namespace lcdglyph
