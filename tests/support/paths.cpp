#include "support/paths.hpp"

namespace lcdglyph::detail {

std::filesystem::path source_dir() { return LCDGLYPH_SOURCE_DIR; }
std::filesystem::path binary_dir() { return LCDGLYPH_BINARY_DIR; }

}  // namespace lcdglyph::detail
