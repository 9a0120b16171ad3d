// Pictures of patterns, as a paint program would save them.
#pragma once

#include <vector>

#include "host/image/picture.hpp"
#include "support/notation.hpp"

namespace lcdglyph::detail::drawing {

constexpr Colour white{255, 255, 255};
constexpr Colour black{0, 0, 0};
constexpr Colour clear{0, 0, 0, 0};

inline Pattern heart() { return dots("..... .#.#. ##### ##### .###. ..#.."); }
inline Pattern bell() { return dots("..#.. .###. .###. .###. ##### ..... ..#.."); }
inline Pattern flag() { return dots("####. #..## #...# ####. #.... #.... #...."); }
inline Pattern speck() { return dots("#...."); }

/// Widths are in pixels.
struct Style {
  Colour ink = black;
  Colour ground = white;
  int scale = 1;
  int line = 0;  ///< Between dots.
  int gap = 0;   ///< Between cells.
  int margin = 0;
  Colour between = ground;  ///< Of lines, gaps and margins.
};

inline Picture drawn(const std::vector<Pattern>& patterns, int columns, const Style& style = {}) {
  const int pitch = style.scale + style.line;
  const int across = cell_width * pitch + style.gap;
  const int down = patterns.front().height() * pitch + style.gap;
  const int extra = 2 * style.margin - style.line - style.gap;
  const int count = patterns.size();
  Picture picture(columns * across + extra, count / columns * down + extra, style.between);
  for (int i = 0; i < count; ++i) {
    for (int y = 0; y < patterns[i].height(); ++y) {
      for (int x = 0; x < cell_width; ++x) {
        picture.fill(style.margin + i % columns * across + x * pitch,
                     style.margin + i / columns * down + y * pitch, style.scale, style.scale,
                     patterns[i].dot(x, y) ? style.ink : style.ground);
      }
    }
  }
  return picture;
}

inline Picture drawn(const Pattern& pattern, const Style& style = {}) {
  return drawn({pattern}, 1, style);
}

/// A black disc that touches the sides of a white square.
inline Picture disc(int side) {
  Picture picture(side, side, white);
  for (int y = 0; y < side; ++y) {
    for (int x = 0; x < side; ++x) {
      const int across = 2 * x + 1 - side;
      const int down = 2 * y + 1 - side;
      if (across * across + down * down <= side * side) picture.at(x, y) = black;
    }
  }
  return picture;
}

}  // namespace lcdglyph::detail::drawing
