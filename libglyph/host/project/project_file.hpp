// A project file that is being read, and the way to the files that it names.
#pragma once

#include <filesystem>

#include "host/base/text_input.hpp"
#include "host/project/setting.hpp"

namespace lcdglyph::detail {

struct ProjectFile {
  Setting root;
  std::string name;
  std::filesystem::path folder;
  const Files& files;
  Encoding encoding = {};  ///< Of the files that are not UTF-8 and declare nothing.

  /// The file that a setting names, relative to `folder`. Its name may be stored composed or
  /// decomposed, and the setting may part folders with backslashes.
  File read(const Setting& setting, std::size_t limit_bytes = limits::binary_file_bytes) const;
};

/// Tells a ROM file, relative to `folder`, from a built-in ROM or a slip for one.
bool names_rom_file(const std::string& name, const Files& files,
                    const std::filesystem::path& folder);

}  // namespace lcdglyph::detail
