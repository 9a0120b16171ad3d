// The firmware's screen as a WebAssembly module, on a bus that leads nowhere. engine.ts calls it.
#include <lcdglyph/detail/mirror.hpp>
#include <lcdglyph/detail/run_time.hpp>
#include <lcdglyph/icon.hpp>
#include <lcdglyph/layout.hpp>
#include <lcdglyph/rules.hpp>

#include "ready_made.hpp"  // From the script of that name: an array of the charsets.

using namespace lcdglyph;
using namespace lcdglyph::detail;

namespace {

constexpr uint8_t most_drawn = 24;  // As `option::graphics` gives a sketch.
constexpr int most_cells = 160;

struct NoBus {
  static constexpr bool can_fail = false, has_tall_cells = false;
  static constexpr bool addresses_are_dear = false, has_free_function_bits = false;

  void open() {}
  void probe() {}
  void wake(Mode /*mode*/, uint8_t /*controller*/, bool /*cold*/) {}
  void send(uint8_t /*byte*/, Register /*target*/, uint8_t /*controller*/) {}
  void wait_us(uint16_t /*us*/) {}
  static Status finish() { return Status::ok; }

  Timing timing = {};
};

/// All are 32 bits, so that the page can read them as one array.
struct CellReport {
  int32_t begin;  ///< Of the character's bytes in the text; equal to `end` for a blank.
  int32_t end;
  int32_t code;
  int32_t how;
  int32_t is_clean;
  const uint8_t* dots;  ///< Null unless it shows a slot.
};

class PageScreen : public Mirror<NoBus, AnyGeometry, most_drawn> {
  using Buffer = BackBuffer<NoBus, AnyGeometry, most_drawn>;

 public:
  using Mirror::Mirror;

  static void* operator new(size_t /*size*/, void* place) { return place; }  // NOLINT: no heap.

  void report(uint8_t position, CellReport& cell) const {
    const Showing showing = Buffer::showing_at(position);
    const Token token = Buffer::state.canvas.at(position);
    const bool is_letter = token < first_icon && (traits_of(charset(), token) & trait::letter) != 0;
    const Slots& slots = Buffer::bank_at(position).slots;
    cell.code = showing.code;
    cell.how = static_cast<int32_t>(rung_of(showing));
    cell.is_clean = !is_letter || showing.harm <= table::most_clean_harm ? 1 : 0;
    cell.dots = showing.code < most_slots ? slots.held[showing.code]->dots : nullptr;
  }
};

struct DrawnCell {
  Glyph glyph = {nullptr, 0, 0, {}};
  uint8_t rows[row_count(Cell::dots_5x8)] = {};
};

char text[4096];
CellReport cells[most_cells];
DrawnCell drawn[most_cells];
alignas(PageScreen) char screen_room[sizeof(PageScreen)];
PageScreen* screen;

}  // namespace

#define EXPORT extern "C" __attribute__((visibility("default")))

EXPORT char* text_room() { return text; }
EXPORT size_t text_capacity() { return sizeof text; }
EXPORT const CellReport* cell_reports() { return cells; }
EXPORT uint8_t* drawn_rows(int index) { return drawn[index].rows; }

/// Prints the text on a blank display, noting where each character lands. False if some is cut off.
EXPORT bool print(int charset, uint8_t columns, uint8_t rows, size_t size, Align align,
                  Overflow overflow) {
  const Charset& tables = *ready_made[charset];
  screen = new (screen_room) PageScreen(tables, AnyGeometry(columns, rows, Wiring::linear));
  screen->start();
  const Text whole(text, size);
  const bool fits =
      lay_out(tables, whole, columns, rows, align, overflow, [](size_t x, uint8_t y, Token token) {
        screen->put(screen->map().position_of(x, y), token);
      });

  for (CellReport& cell : cells) cell = {};
  for (size_t start = 0, y = 0; y < rows && start < size; ++y) {
    const Row row = first_row(tables, whole.part(start, size), columns, overflow);
    CellReport* cell = cells + y * columns + indent(align, row.width, columns);
    Cluster cluster;
    for (Clusters clusters(tables, whole.part(start, start + row.end)); clusters.next(cluster);) {
      for (int i = 0; i < cluster.width; ++i, ++cell) {
        cell->begin = static_cast<int32_t>(start + cluster.begin);
        cell->end = static_cast<int32_t>(start + cluster.end);
      }
    }
    start += row.next;
  }
  return fits;
}

/// As `Screen::draw` of an `Icon` with the rows at `drawn_rows(index)`.
EXPORT void draw(uint8_t column, uint8_t row, int index, char fallback) {
  drawn[index].glyph = *Icon(fallback).glyph();
  drawn[index].glyph.dots = drawn[index].rows;
  screen->put(screen->map().position_of(column, row), &drawn[index].glyph);
}

/// Gives out the slots, and reports on every cell, row by row.
EXPORT void flush() {
  screen->flush(Unlimited());
  CellReport* cell = cells;
  for (uint8_t y = 0; y < screen->map().rows(); ++y) {
    for (uint8_t x = 0; x < screen->map().columns(); ++x)
      screen->report(screen->map().position_of(x, y), *cell++);
  }
}
