#include "host/base/data.hpp"

#include <algorithm>
#include <filesystem>
#include <stdexcept>

#include "host/base/paths.hpp"

namespace lcdglyph::detail {

Source data_file(std::string_view path) {
  const auto files = data_files();
  const auto file = std::find_if(files.begin(), files.end(),
                                 [&](const DataFile& each) { return each.path == path; });
  const std::string name = "fonts/" + std::string(path);
  if (file == files.end()) throw std::logic_error(name + " was not compiled in");
  return {name, std::string(file->text)};
}

std::vector<std::string> data_names(std::string_view folder) {
  std::vector<std::string> names;
  for (const DataFile& file : data_files()) {
    const std::filesystem::path path = to_path(file.path);
    if (path.parent_path() == to_path(folder)) names.push_back(path_text(path.stem()));
  }
  std::sort(names.begin(), names.end());
  return names;
}

}  // namespace lcdglyph::detail
