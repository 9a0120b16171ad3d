// Punctuation, symbols and kana that are made of strokes.
#pragma once

#include "host/fit/character.hpp"
#include "host/fit/drawing.hpp"
#include "host/fit/style.hpp"

namespace lcdglyph::detail {

/// Best first. None goes below `last_row`.
Drawings draw_sign(const Ink& ink, Role role, const Style& style, int last_row);

}  // namespace lcdglyph::detail
