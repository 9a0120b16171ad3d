// The bytes of a font file: unwrapped for FreeType, or explained when it refuses them.
#pragma once

#include <string>
#include <string_view>

#include "host/base/files.hpp"

namespace lcdglyph::detail {

/// Unpacks a file that is gzipped. A BDF font is read and written afresh, since FreeType refuses
/// many that are sound, and takes a slip in a bitmap for blank dots.
std::string unwrapped_font(const File& file, Diagnostics& warnings);

/// For bytes that FreeType cannot open. Says whether they are a damaged font, or another kind of
/// file.
[[noreturn]] void refuse_as_font(std::string_view bytes, const Place& file);

}  // namespace lcdglyph::detail
