#include "host/preview/simulate.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "host/base/unicode.hpp"
#include "host/preview/bench.hpp"

namespace lcdglyph::detail {

Glass simulate(const EncodedScreen& screen, const Display& display, Ladders& ladders) {
  const int width = static_cast<int>(screen.rows.front().codes.size());
  if (width > cells_per_controller) {
    throw Error(
        fmt::format("{} is {} cells wide, and no display has more than {}; give --size and --wrap",
                    in_quotes(screen.rows.front().text), width, cells_per_controller));
  }
  const Size size = screen.size.value_or(Size{std::max(width, 1), 1});
  Glass glass{.columns = size.columns, .palette = palette_named(display.glass)};
  for (const EncodedRow& row : screen.rows) glass.caption.append(row.text) += '\n';

  const CompiledCharset compiled(ladders, glass.caption);
  Bench bench(compiled.charset(), rom_bin(display.rom), {size.columns, size.rows, display.split},
              display.controller);
  for (int y = 0; y < size.rows; ++y) {
    bench.print_at(static_cast<int>(screen.rows[y].indent), y, screen.rows[y].text);
  }
  bench.flush();
  for (int y = 0; y < size.rows; ++y) {
    for (int x = 0; x < size.columns; ++x) glass.cells.push_back(bench.dots(x, y));
  }
  return glass;
}

}  // namespace lcdglyph::detail
