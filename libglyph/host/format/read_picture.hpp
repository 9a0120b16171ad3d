// The one way from a picture file to patterns.
#pragma once

#include "host/image/tiles.hpp"

namespace lcdglyph::detail {

/// A contact sheet gives its patterns, unless `cells` asks for another count. Any other picture is
/// cut as `cut_tiles` says.
Tiles read_tiles(const File& file, const TileOptions& options, Diagnostics& warnings);

/// Under their own names; or else named after the file, with a number if `numbered`.
Patterns named_tiles(const Tiles& tiles, const File& file, bool numbered);

}  // namespace lcdglyph::detail
