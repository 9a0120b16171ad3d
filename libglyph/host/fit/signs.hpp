// Punctuation, symbols and kana that are made of strokes.
#pragma once

#include "host/fit/character.hpp"
#include "host/fit/drawing.hpp"
#include "host/fit/style.hpp"

namespace lcdglyph::detail {

/// Whether a font's % is the usual one, and not a picture.
bool has_two_rings(const Ink& ink, const Style& style);

/// Two rings and a slash fit five columns in only one way: with the rings filled, in the corners.
constexpr Dots percent_sign = drawn_dots("##... ##..# ...#. ..#.. .#... #..## ...##");

/// Best first. None goes below `last_row`.
Drawings draw_sign(const Ink& ink, Role role, const Style& style, int last_row);

}  // namespace lcdglyph::detail
