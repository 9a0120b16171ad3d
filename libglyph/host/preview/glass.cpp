#include "host/preview/glass.hpp"

#include <algorithm>

#include "host/base/names.hpp"

namespace lcdglyph::detail {
namespace {

constexpr GlassColours palettes[] = {
    {"green", {156, 198, 36}, {143, 183, 34}, {22, 38, 16}},
    {"blue", {36, 78, 226}, {28, 62, 198}, {236, 243, 255}},
};

}  // namespace

std::vector<std::string> palette_names() {
  std::vector<std::string> names;
  for (const GlassColours& palette : palettes) names.emplace_back(palette.name);
  return names;
}

const GlassColours& palette_named(std::string_view name) {
  for (const GlassColours& palette : palettes) {
    if (palette.name == name) return palette;
  }
  throw Error(unknown_name("glass", name, palette_names()));
}

Glass glass_of(const EncodedScreen& screen, const Display& display) {
  Glass glass{.columns = 1, .palette = palette_named(display.glass)};
  for (const EncodedRow& row : screen.rows) {
    glass.columns = std::max(glass.columns, static_cast<int>(row.codes.size()));
  }
  for (std::size_t y = 0; y < screen.rows.size(); ++y) {
    for (const std::uint8_t code : screen.rows[y].codes) {
      const Upload* upload = screen.upload_at(y, code);
      glass.cells.push_back(upload != nullptr
                                ? upload->pattern
                                : display.rom.glyphs[code].pattern.in_cell(display.cell));
    }
    glass.cells.resize((y + 1) * glass.columns, Pattern(display.cell));
    glass.caption.append(y == 0 ? "" : "\n").append(screen.rows[y].text);
  }
  return glass;
}

}  // namespace lcdglyph::detail
