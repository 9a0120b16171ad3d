#include "host/text/rendered_screen.hpp"

#include <algorithm>

#include "host/charset/ordered.hpp"

namespace lcdglyph::detail {

RenderedScreen render(const EncodedScreen& screen, const Display& display) {
  RenderedScreen rendered{.columns = 1, .glass = display.glass};
  for (const EncodedRow& row : screen.rows) {
    rendered.columns = std::max(rendered.columns, static_cast<int>(row.codes.size()));
  }
  for (std::size_t y = 0; y < screen.rows.size(); ++y) {
    for (const std::uint8_t code : screen.rows[y].codes) {
      const Upload* upload = screen.upload_at(y, code);
      rendered.cells.push_back(upload != nullptr
                                   ? upload->pattern
                                   : display.rom.glyphs[code].pattern.in_cell(display.cell));
    }
    rendered.cells.resize((y + 1) * rendered.columns, Pattern(display.cell));
    rendered.caption.append(y == 0 ? "" : "\n").append(in_reading_order(screen.rows[y].text));
  }
  return rendered;
}

}  // namespace lcdglyph::detail
