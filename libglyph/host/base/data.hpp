// The files of fonts/, compiled in.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "host/base/source.hpp"

namespace lcdglyph::detail {

struct DataFile {
  std::string_view path;  ///< Relative to fonts/.
  std::string_view text;
};

/// All of them, sorted by path.
std::span<const DataFile> data_files();

/// One that is known to exist.
Source data_file(std::string_view path);

/// The names, without their endings, of the files in one folder.
std::vector<std::string> data_names(std::string_view folder);

}  // namespace lcdglyph::detail
