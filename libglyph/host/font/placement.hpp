// Putting a font's own dots into the cell, unchanged and on one baseline.
#pragma once

#include <functional>

#include "host/fit/ink.hpp"
#include "host/font/face.hpp"
#include "host/pattern/dots.hpp"

namespace lcdglyph::detail {

/// A character's glyph with one pixel for each dot.
using DotSource = std::function<Ink(char32_t)>;

/// Where the font's origin lies in the cell.
struct Origin {
  int column = 0;
  int baseline = usual_baseline;
};

/// The usual origin, unless another clips less of the face's ASCII or, failing that, of its rest.
Origin best_origin(const Face& face, const DotSource& source, int rows);

struct Placed {
  Dots dots = 0;
  int clipped = 0;      ///< Dots that fell outside.
  bool fitted = false;  ///< The fitter chose the dots, not the font.
};

/// Slides a glyph sideways if that saves dots, but never up or down.
Placed place(const Ink& ink, Origin origin, int rows);

struct DotSize {
  int width = 0;
  int height = 0;

  bool fits(int rows) const { return height > 0 && width <= cell_width && height <= rows; }
};

/// The size of H, or of a middling glyph in a face that has no H.
DotSize letter_size(const Face& face, const DotSource& source);

}  // namespace lcdglyph::detail
