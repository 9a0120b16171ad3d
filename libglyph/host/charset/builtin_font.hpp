// The font of fonts/builtin/.
#pragma once

#include <map>

#include "host/pattern/pattern.hpp"

namespace lcdglyph::detail {

using Glyphs = std::map<char32_t, Pattern>;

/// The patterns that are named after characters, in one cell size, standing on `baseline`.
Glyphs glyphs_on_baseline(const Patterns& patterns, Cell cell, int baseline);

/// A glyph that stands on `usual_baseline`, moved to another as far as its dots allow. Block
/// elements and box drawing, which belong to the cell's edges, stay put. So do Hebrew and Arabic
/// letters, many of which could not move.
Pattern on_baseline(char32_t character, const Pattern& pattern, int baseline);

/// Reading the font takes much of the time for one line, and few lines need Hebrew or Arabic.
enum class FontPart { all, left_to_right, right_to_left };

Glyphs builtin_font(Cell cell, int baseline, FontPart part = FontPart::all);

}  // namespace lcdglyph::detail
