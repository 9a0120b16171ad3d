// The text engine on its own, for programs that keep the driver they have.
#pragma once

#include "detail/planner.hpp"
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
    detail::Planner planner;
    result.whole = detail::lay_out(
        charset_, text, columns, rows, align, overflow,
        [&](size_t, uint8_t, table::Token token) { planner.count(glyph_of(token)); });
    result.uploads = planner.award(slots_, detail::usable_slots(charset_) & ~reserved_);

    for (size_t i = 0; i < size_t{columns} * rows; ++i) codes[i] = ' ';
    detail::lay_out(charset_, text, columns, rows, align, overflow,
                    [&](size_t column, uint8_t row, table::Token token) {
                      codes[size_t{row} * columns + column] = show(token, result.worst);
                    });
    return result;
  }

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
  Cell cell() const { return detail::from_flash(charset_.cell); }

  const table::Glyph* glyph_of(table::Token token) const {
    return detail::glyph_of(charset_, token);
  }

  uint8_t show(table::Token token, How& worst) const {
    const table::Glyph* glyph = glyph_of(token);
    if (glyph == nullptr) return static_cast<uint8_t>(token);
    const detail::Showing showing = slots_.show(glyph, cell());
    if (detail::rung_of(showing.harm) > worst) worst = detail::rung_of(showing.harm);
    return showing.code;
  }

  const Charset& charset_;
  uint8_t reserved_;
  detail::Slots slots_ = {};
};

}  // namespace lcdglyph
