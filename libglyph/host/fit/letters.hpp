// Letters and digits, which stand on the baseline and share their heights.
#pragma once

#include "host/fit/drawing.hpp"
#include "host/fit/letterforms.hpp"

namespace lcdglyph::detail {

/// Best first. None goes below `last_row`. A few letters borrow from others, through `inker`.
Drawings draw_letter(const Ink& ink, char32_t character, const Style& style, int last_row,
                     const Inker& inker);

}  // namespace lcdglyph::detail
