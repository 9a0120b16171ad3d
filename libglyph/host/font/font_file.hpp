// The bytes of a font file: unwrapped for FreeType, or explained when it refuses them.
#pragma once

#include <string>
#include <string_view>

#include "host/base/files.hpp"

namespace lcdglyph::detail {

/// Unpacks a file that is gzipped. A BDF font is read and written afresh, since FreeType refuses
/// many that are sound, and takes a slip in a bitmap for blank dots.
std::string unwrapped_font(const File& file, Diagnostics* warnings = nullptr);

/// Why bytes that FreeType cannot open are no use: a font that is damaged, or another kind of file.
std::string why_not_a_font(std::string_view bytes);

}  // namespace lcdglyph::detail
