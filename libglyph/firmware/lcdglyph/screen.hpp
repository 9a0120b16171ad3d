// A display as a grid of UTF-8 text and graphics, sent by its differences.
#pragma once

#include "brightness.hpp"
#include "detail/marquee.hpp"
#include "detail/pattern_rows.hpp"
#include "detail/shapes.hpp"
#include "icon.hpp"
#include "layout.hpp"

namespace lcdglyph {

/// A rectangle of cells. What lies outside the glass is left out.
struct Area {
  uint8_t column;
  uint8_t row;
  uint8_t columns;
  uint8_t rows;
};

namespace detail {
struct ScreenAccess;
}

/// Printing and drawing change only memory; `flush` changes the display.
///
/// `Icons` is how many different icons and pieces of bars or big digits it can hold at once, up
/// to 32. Each costs a pointer. A call that uses the bus gives `ok`, or `no_answer` or `timeout`,
/// after which the next flush starts the display again and sends everything.
template <class Bus, class Shape, uint8_t Icons = 0>
class Screen {
 public:
  explicit Screen(const Charset& charset) : mirror_(charset, Shape()) {}
  Screen(const Charset& charset, const Bus& bus, const Shape& shape = Shape())
      : mirror_(charset, shape, bus) {}

  /// Starts the display, blank. `unsupported` if the charset is 5x10 and the display cannot show
  /// that.
  Status begin() { return mirror_.start(); }

  void clear() { mirror_.clear(); }

  /// Prints from a cell onwards, clipped at the edge. A line feed goes on below that cell.
  /// False if some text did not fit.
  bool print(uint8_t column, uint8_t row, const Text& text) {
    const Area area = clipped({column, row, 0xFF, 0xFF});
    return detail::lay_out(
        mirror_.charset(), text, area.columns, area.rows, Align::left, Overflow::clip,
        [&](size_t x, uint8_t y, table::Token token) { put(column + x, row + y, token); });
  }

  /// Replaces all that an area shows.
  bool print(Area area, const Text& text, Align align = Align::left,
             Overflow overflow = Overflow::clip) {
    area = clipped(area);
    // Each cell is put once, so that text which is there already is no change.
    uint8_t x = 0;
    uint8_t y = 0;
    const auto put_next = [&](table::Token token) {
      put(area.column + x, area.row + y, token);
      if (++x < area.columns) return;
      x = 0;
      ++y;
    };
    const bool whole =
        detail::lay_out(mirror_.charset(), text, area.columns, area.rows, align, overflow,
                        [&](size_t column, uint8_t row, table::Token token) {
                          // NOLINTNEXTLINE(bugprone-infinite-loop): put_next moves x and y.
                          while (y != row || x != column) put_next(' ');
                          put_next(token);
                        });
    while (y < area.rows && area.columns != 0) put_next(' ');
    return whole;
  }

  /// Shows a text of any length in an area's first row, moved left by `step` cells and coming round
  /// after a gap. Print the still text first: the steps that follow then change none of it.
  void marquee(Area area, const Text& text, uint32_t step) {
    area = clipped(area);
    if (area.columns == 0 || area.rows == 0) return;
    detail::Marquee<Bus, Shape, Icons>(mirror_, area.column, area.row, area.columns)
        .show(text, step);
  }

  /// Puts a character code in a cell as it is.
  void write(uint8_t column, uint8_t row, uint8_t code) { put(column, row, table::Token{code}); }

  /// An animation is one icon after another in the same cell.
  void draw(uint8_t column, uint8_t row, const Icon& icon) { put(column, row, icon.glyph()); }

  /// Fills `value / full` of an area from the left, to the nearest dot. Takes one slot.
  void draw_bar(Area area, uint16_t value, uint16_t full) {
    int dots = detail::scaled(value, full, area.columns * detail::dot_columns);
    for (uint8_t x = 0; x < area.columns; ++x, dots -= detail::dot_columns) {
      const table::Glyph* part = dots <= 0                    ? nullptr
                                 : dots < detail::dot_columns ? &Shapes::narrowed[dots - 1]
                                                              : block();
      for (uint8_t y = 0; y < area.rows; ++y) put_shape(area.column + x, area.row + y, part);
    }
  }

  /// The same from the bottom.
  void draw_vertical_bar(Area area, uint16_t value, uint16_t full) {
    const uint8_t height = row_count(mirror_.cell());
    int dots = detail::scaled(value, full, area.rows * height);
    for (uint8_t y = area.rows; y-- != 0; dots -= height) {
      const table::Glyph* part =
          dots <= 0 ? nullptr : &Shapes::lowered[dots < height ? height - dots : 0];
      for (uint8_t x = 0; x < area.columns; ++x) put_shape(area.column + x, area.row + y, part);
    }
  }

  /// Digits, minus signs and spaces are three cells by two, with a blank column between two of
  /// them. A colon, a point or any other character takes its own width. Takes three slots.
  void draw_big_digits(uint8_t column, uint8_t row, const Text& digits) {
    unsigned x = column;
    bool after_big = false;
    detail::Cluster cluster;
    for (detail::Clusters clusters(mirror_.charset(), digits);
         x < mirror_.map().columns() && clusters.next(cluster);) {
      const uint8_t first = digits[cluster.begin];
      const bool big = (first >= '0' && first <= '9') || first == '-' || first == ' ';
      if (big && after_big) put_small(x++, row, ' ');
      if (big) {
        put_big(x, row, first);
        x += detail::big_digit_columns;
      } else if (first >= 0x80 && cluster.end == cluster.begin + 1) {
        put_small(x++, row, first);  // No UTF-8, so a code, as in "21\337".
      } else {
        for (uint8_t i = 0; i < cluster.width; ++i) {
          put_small(x++, row, cluster.spelling.token(mirror_.charset(), i));
        }
      }
      after_big = big;
    }
  }

  /// Sends what changed. `unsupported` before `begin`.
  Status flush() {
    mirror_.wipe_if_quicker();
    return mirror_.flush(detail::Unlimited());
  }

  /// Stops once it has sent `cells` cells, a pattern counting as its rows. `unfinished` if more
  /// is left. The text may change between two calls.
  Status flush_some(uint8_t cells) {
    int left = cells;
    return mirror_.flush(detail::Allowance{left});
  }

  /// The lowest rung that the last flush left on the glass. A twin counts as `rom`.
  How worst() const { return mirror_.worst(); }

  /// Brings the controller back from any state, and has the next flush send all text and
  /// patterns again. A display that was right does not change, so call it as often as you like.
  Status recover() {
    mirror_.recover();
    return mirror_.finish();
  }

  /// Uploads 8 rows, or 11 at 5x10, at once. Text keeps off the slot until `release`.
  /// `unsupported` if there is no such slot.
  LCDGLYPH_INLINE Status define(uint8_t slot, const uint8_t* rows) {
    return upload(slot, detail::PatternRows().from(rows));
  }

  Status define_from_flash(uint8_t slot, const uint8_t* rows) {
    return upload(slot, detail::PatternRows().from_flash(rows, mirror_.cell()));
  }

  void release(uint8_t slot) { mirror_.release(slot % detail::most_slots); }

  /// Has `define` keep a copy of each pattern, without which recovery cannot bring it back.
  void keep_patterns_in(uint8_t (&copy)[64]) { mirror_.keep_patterns_in(copy); }

  Status set_display(bool on, bool cursor = false, bool blink = false) {
    mirror_.set_control(detail::instruction::display_bits(on, cursor, blink));
    return mirror_.finish();
  }

  /// Where a flush leaves the cursor.
  void set_cursor(uint8_t column, uint8_t row) {
    if (has(column, row)) mirror_.cursor = mirror_.map().position_of(column, row);
  }

  /// Only a backpack or a `Backlit` bus has one to switch.
  Status set_backlight(bool on) {
    mirror_.bus().set_backlight(on);
    return mirror_.finish();
  }

  /// Compiles only for an ST7032, where more than 63 is `unsupported`, or a US2066. It outlasts
  /// `begin`.
  Status set_contrast(uint8_t level) { return mirror_.set_contrast(level); }

  /// For a VFD, until the next `begin`. Other controllers take the same bits for a ROM page.
  Status set_brightness(Brightness level) {
    if (!Bus::has_free_function_bits) return Status::unsupported;
    mirror_.set_function_bits(static_cast<uint8_t>(level));
    return mirror_.finish();
  }

 private:
  friend struct detail::ScreenAccess;
  using Shapes = detail::Shapes<>;

  static const table::Glyph* block() { return &Shapes::lowered[0]; }

  bool has(unsigned column, unsigned row) const {
    return column < mirror_.map().columns() && row < mirror_.map().rows();
  }

  Area clipped(Area area) const {
    if (!has(area.column, area.row)) return {0, 0, 0, 0};
    const uint8_t columns = mirror_.map().columns() - area.column;
    const uint8_t rows = mirror_.map().rows() - area.row;
    return {area.column, area.row, area.columns < columns ? area.columns : columns,
            area.rows < rows ? area.rows : rows};
  }

  template <class Content>
  void put(unsigned column, unsigned row, Content content) {
    if (has(column, row)) mirror_.put(mirror_.map().position_of(column, row), content);
  }

  /// Null is a blank.
  void put_shape(unsigned column, unsigned row, const table::Glyph* shape) {
    const table::Token code = shape == nullptr   ? ' '
                              : shape == block() ? detail::rom_block(mirror_.charset())
                                                 : 0;
    code != 0 ? put(column, row, code) : put(column, row, shape);
  }

  void put_big(unsigned column, unsigned row, uint8_t character) {
    const char* cells = Shapes::digits[character < '0' ? 10 : character - '0'];
    for (uint8_t i = 0; i < 2 * detail::big_digit_columns; ++i) {
      const char part = character == ' ' ? ' ' : detail::from_flash(cells[i]);
      put_shape(column + i % detail::big_digit_columns, row + i / detail::big_digit_columns,
                part == ' '   ? nullptr
                : part == '#' ? block()
                              : &Shapes::segments[part == '^'   ? 0
                                                  : part == '_' ? 1
                                                                : 2]);
    }
  }

  /// A colon is a point in each row.
  void put_small(unsigned column, unsigned row, table::Token token) {
    put(column, row, static_cast<table::Token>(token == ':' ? '.' : ' '));
    put(column, row + 1, static_cast<table::Token>(token == ':' ? '.' : token));
  }

  Status upload(uint8_t slot, const uint8_t* rows) {
    if (slot >= slot_count(mirror_.cell())) return Status::unsupported;
    mirror_.define(slot, rows);
    return mirror_.finish();
  }

  detail::Mirror<Bus, Shape, Icons> mirror_;
};

namespace detail {

/// For the Arduino classes, whose cursor roams over all of DDRAM.
struct ScreenAccess {
  template <class Bus, class Shape, uint8_t Icons>
  static Mirror<Bus, Shape, Icons>& mirror(Screen<Bus, Shape, Icons>& screen) {
    return screen.mirror_;
  }

  template <class Bus, class Shape, uint8_t Icons>
  static Area clipped(const Screen<Bus, Shape, Icons>& screen, Area area) {
    return screen.clipped(area);
  }
};

}  // namespace detail
}  // namespace lcdglyph
