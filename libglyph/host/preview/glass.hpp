// The dots that a module shows, and how it looks.
#pragma once

#include <string>
#include <vector>

#include "host/image/picture.hpp"
#include "host/text/screen_encoding.hpp"

namespace lcdglyph::detail {

struct GlassColours {
  std::string_view name;
  Colour ground;  ///< Between the dots.
  Colour dark;    ///< A dot that is off.
  Colour lit;
};

std::vector<std::string> palette_names();
const GlassColours& palette_named(std::string_view name);

/// In tenths of a millimetre, rounded from the WH1602B's drawing; a picture has a pixel for each.
namespace glass_measure {
constexpr int dot_pitch_x = 6;
constexpr int dot_pitch_y = 7;
constexpr int dot_gap = 1;
constexpr int cell_gap_x = 6;
constexpr int cell_gap_y = 4;
constexpr int margin = 20;
constexpr int bezel = 10;
}  // namespace glass_measure

constexpr Colour bezel_colour = {28, 28, 30};

struct Glass {
  int columns = 0;
  std::vector<Pattern> cells;  ///< Row by row; at least one.
  GlassColours palette;
  std::string caption;  ///< What it says, for those who cannot see it.

  int rows() const { return static_cast<int>(cells.size()) / columns; }
  const Pattern& at(int column, int row) const { return cells[row * columns + column]; }
};

/// What the codes of a screen show, looked up in the ROM and in its uploads.
Glass glass_of(const EncodedScreen& screen, const Display& display);

}  // namespace lcdglyph::detail
