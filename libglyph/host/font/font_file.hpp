// The bytes of a font file: unwrapped for FreeType, or explained when it refuses them.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace lcdglyph::detail {

/// Reads a file, unpacks it if it is gzipped, and mends a BDF file that an editor has saved.
std::string read_font_file(const std::filesystem::path& path);

/// Why bytes that FreeType cannot open are no use: a font that is damaged, or another kind of file.
std::string why_not_a_font(std::string_view bytes);

}  // namespace lcdglyph::detail
