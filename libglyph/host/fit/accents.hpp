// Letters with marks above or below, which are drawn apart so that none swallows another.
#pragma once

#include <functional>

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

/// Drawings of the body that start no higher than a row, best first.
using BodyDrawer = std::function<Drawings(int top_row)>;

/// Drawings of the body with its marks above, best first. The marks decide how tall the body is.
Drawings with_marks_above(const BodyDrawer& draw_body, const Parts& parts, char32_t character,
                          const Style& style);

/// Adds the mark below, which goes down to `last_row` at most.
Drawings with_mark_below(const Drawings& bodies, const Parts& parts, int last_row,
                         const Style& style);

}  // namespace lcdglyph::detail
