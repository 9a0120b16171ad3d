// Letters with marks above or below, which are drawn apart so that none swallows another.
#pragma once

#include "host/fit/character.hpp"
#include "host/fit/drawing.hpp"
#include "host/fit/style.hpp"

namespace lcdglyph::detail {

/// Any of them may be blank but the body.
struct Parts {
  Ink above;  ///< Accents, and the dot of i.
  Ink body;
  Ink below;
};

Parts take_apart(const Ink& letter, char32_t character, const Style& style);

/// Drawings of the marks above `body`, a drawing of the body. None touches it.
Drawings draw_above(const Parts& parts, Dots body, char32_t character, const Style& style);

/// Drawings of the mark below, which goes down to `last_row` at most.
Drawings draw_below(const Parts& parts, Dots body, int last_row, const Style& style);

}  // namespace lcdglyph::detail
