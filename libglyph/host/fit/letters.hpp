// Letters and digits, which stand on the baseline and share their heights.
#pragma once

#include "host/fit/drawing.hpp"
#include "host/fit/style.hpp"

namespace lcdglyph::detail {

/// Best first. None goes below `last_row`.
Drawings draw_letter(const Ink& ink, char32_t character, const Style& style, int last_row);

}  // namespace lcdglyph::detail
