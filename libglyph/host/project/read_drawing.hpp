// The dots of an icon or a glyph, from a picture, a font's character or art in the project file.
#pragma once

#include "host/image/tiles.hpp"
#include "host/project/project_file.hpp"
#include "host/rom/display.hpp"

namespace lcdglyph::detail {

/// The keys that `read_drawing` reads.
std::vector<std::string> drawing_keys();

Tiles read_drawing(const Setting& setting, const ProjectFile& file, const Display& display,
                   Diagnostics& warnings);

/// Reads "Ж" or "U+0416", which is the value or the key of a setting.
char32_t one_character(const std::string& text, const Place& place);

}  // namespace lcdglyph::detail
