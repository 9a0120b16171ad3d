// Which rows and columns of the cell a glyph takes.
#pragma once

#include "host/fit/character.hpp"
#include "host/fit/letterforms.hpp"
#include "host/fit/warp.hpp"

namespace lcdglyph::detail {

constexpr int x_height_row = 2;

/// Even warps to choose from, each with its cost.
struct Frame {
  Warps columns;
  Warps rows;
};

/// For capitals, digits and small letters. Only the rows of `room` are used.
Frame letter_frame(const Letterform& form, Role role, const Style& style, Lines room);

/// For everything else.
Frame sign_frame(const Box& strokes, Role role, const Style& style, int last_row);

}  // namespace lcdglyph::detail
