// Which of a picture's two tones is the drawing.
#pragma once

#include <optional>

#include "host/image/picture.hpp"

namespace lcdglyph::detail {

struct Polarity {
  bool light_ink = false;
  bool close = false;  ///< The other reading is nearly as likely.
};

/// What is known of a picture whose pixels are the dots of glyphs, side by side.
struct GlyphGrid {
  int rows = 0;                  ///< Of dots in a cell.
  std::optional<Colour> margin;  ///< What lay around the dots.
};

/// Pixels with a luma under `split` are dark.
Polarity glyph_polarity(const Picture& dots, int split, const GlyphGrid& grid);

/// For any other picture. A `plain_dark` one has one dark colour, as a photograph has not.
Polarity picture_polarity(const Picture& picture, int split, bool plain_dark);

}  // namespace lcdglyph::detail
