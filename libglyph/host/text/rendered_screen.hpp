// The dots that a display shows.
#pragma once

#include <string>
#include <vector>

#include "host/text/screen_encoding.hpp"

namespace lcdglyph::detail {

struct RenderedScreen {
  int columns = 0;
  std::vector<Pattern> cells = {};  ///< Row by row; at least one.
  std::string glass = "green";      ///< The name of its colours.
  std::string caption = {};         ///< What it says, for those who cannot see it.

  int rows() const { return static_cast<int>(cells.size()) / columns; }
  const Pattern& at(int column, int row) const { return cells[row * columns + column]; }
};

/// What the codes of a screen show, looked up in the ROM and in its uploads.
RenderedScreen render(const EncodedScreen& screen, const Display& display);

}  // namespace lcdglyph::detail
