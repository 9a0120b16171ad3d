// Designers' bitmap fonts, against which the legibility score judges.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "host/pattern/pattern.hpp"

namespace lcdglyph::detail {

/// Lit dots as (x, y), y growing downwards.
using Shape = std::set<std::pair<int, int>>;
using Shapes = std::map<char32_t, Shape>;

Shape shape_of(const Pattern& pattern);

/// Thirteen X11 fonts and two ROMs, each with those of the characters that it has.
std::vector<Shapes> reference_fonts(const std::u32string& characters);

}  // namespace lcdglyph::detail
