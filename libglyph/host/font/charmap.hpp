// Which glyph of a face shows which character, whatever encoding the face was made for.
#pragma once

#include <map>

#include "host/font/freetype.hpp"

namespace lcdglyph::detail {

using Charmap = std::map<char32_t, FT_UInt>;

/// Of a face whose encoding is unknown, only ASCII is believed.
Charmap read_charmap(FT_Face face);

}  // namespace lcdglyph::detail
