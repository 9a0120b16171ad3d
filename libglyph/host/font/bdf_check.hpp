// Slips in a BDF file's bitmaps, which FreeType would read as blank dots and not mention.
#pragma once

#include "host/base/source.hpp"

namespace lcdglyph::detail {

/// Throws at a row that is not hex or is too short, and at a glyph with too few or too many rows.
void check_bdf_bitmaps(const std::string& name, std::string_view text);

}  // namespace lcdglyph::detail
