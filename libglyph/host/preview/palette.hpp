// The colours of a display.
#pragma once

#include <string>
#include <vector>

#include "host/image/picture.hpp"

namespace lcdglyph::detail {

struct GlassColours {
  std::string_view name;
  Colour ground;  ///< Between the dots.
  Colour dark;    ///< A dot that is off.
  Colour lit;
};

std::vector<std::string> palette_names();
const GlassColours& palette_named(std::string_view name);

/// "9cc624", for SVG and CSS.
std::string hex_colour(Colour colour);

}  // namespace lcdglyph::detail
