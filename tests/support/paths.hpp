// Where the checkout and the build are.
#pragma once

#include <filesystem>

namespace lcdglyph::detail {

std::filesystem::path source_dir();
std::filesystem::path binary_dir();

}  // namespace lcdglyph::detail
