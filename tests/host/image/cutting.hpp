// Short ways to cut a picture in a test.
#pragma once

#include "host/image/drawing.hpp"
#include "host/image/tiles.hpp"
#include "host/pattern/dots.hpp"
#include "support/catch.hpp"

namespace lcdglyph::detail::drawing {

using Cells = std::vector<Pattern>;

inline Cells cut(const Picture& picture, const TileOptions& options = {}) {
  Diagnostics warnings;
  return cut_tiles(picture, options, {"p.png"}, warnings).patterns;
}

inline std::string warning_for(const Picture& picture, const TileOptions& options = {}) {
  Diagnostics warnings;
  cut_tiles(picture, options, {"p.png"}, warnings);
  return warnings.empty() ? "" : warnings.front().message;
}

inline int lit_dots(const Cells& cells) {
  int lit = 0;
  for (const Pattern& cell : cells) lit += differing_dots(cell, {});
  return lit;
}

}  // namespace lcdglyph::detail::drawing
