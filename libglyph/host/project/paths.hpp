// Finding the files that a project file names.
#pragma once

#include <filesystem>

#include "host/project/setting.hpp"

namespace lcdglyph::detail {

/// The file that a setting names, relative to the project file's `folder`. Its name on disk may
/// be composed or decomposed, and the setting may part folders with backslashes. Throws if there
/// is no such file.
std::filesystem::path named_file(const std::filesystem::path& folder, const Setting& setting);

}  // namespace lcdglyph::detail
