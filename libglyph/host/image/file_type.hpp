// Naming a file that is not what was asked for.
#pragma once

#include <string_view>

namespace lcdglyph::detail {

/// "a GIF picture", "a font" and so on, by the first bytes. Empty if they say nothing.
std::string_view foreign_file_type(std::string_view bytes);

}  // namespace lcdglyph::detail
