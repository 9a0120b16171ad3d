#include "host/preview/simulate.hpp"

#include <algorithm>

#include "host/charset/ordered.hpp"
#include "host/preview/simulated_display.hpp"

namespace lcdglyph::detail {

RenderedScreen simulate(const EncodedScreen& screen, const Display& display) {
  const int width = static_cast<int>(screen.rows.front().codes.size());
  const Size size = screen.size.value_or(Size{std::max(width, 1), 1});
  RenderedScreen rendered{.columns = size.columns, .glass = display.glass};
  for (const EncodedRow& row : screen.rows) rendered.caption += in_reading_order(row.text) + '\n';

  SimulatedDisplay simulated(*screen.charset, rom_bin(display.rom),
                             {size.columns, size.rows, display.split}, display.controller);
  for (int y = 0; y < size.rows; ++y) {
    simulated.print_at(static_cast<int>(screen.rows[y].indent), y, screen.rows[y].text);
  }
  simulated.flush();
  for (int y = 0; y < size.rows; ++y) {
    for (int x = 0; x < size.columns; ++x) rendered.cells.push_back(simulated.dots(x, y));
  }
  return rendered;
}

}  // namespace lcdglyph::detail
