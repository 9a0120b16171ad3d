#include "host/project/project_file.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "host/base/names.hpp"
#include "host/base/paths.hpp"
#include "host/base/quoting.hpp"
#include "host/rom/rom.hpp"

namespace lcdglyph::detail {
namespace {

namespace fs = std::filesystem;

/// `name` is composed, as all text is; macOS and archives from it decompose names on disk.
fs::path spelt_as_stored(const Files& files, const fs::path& folder, const fs::path& name,
                         const Setting& setting) {
  if (files.exists(folder / name)) return folder / name;
  const std::vector<std::string> names = files.names_in(folder);
  for (const std::string& each : names) {
    if (valid_utf8_prefix(each) == each.size() && nfc(each) == path_text(name))
      return folder / to_path(each);
  }
  const auto nearest = nearest_name(path_text(name), names);
  throw Error(setting.place,
              fmt::format("cannot read {}: no such file{}", in_quotes(setting.text()),
                          nearest ? fmt::format("; did you mean {}?", in_quotes(*nearest)) : ""));
}

}  // namespace

File ProjectFile::read(const Setting& setting, std::size_t limit_bytes) const {
  std::string written = setting.text();
  if (written.empty() || written.find('\0') != std::string::npos) {
    throw Error(setting.place, fmt::format("{} is not the name of a file", in_quotes(written)));
  }
  if (!files.exists(folder / to_path(written))) std::ranges::replace(written, '\\', '/');
  fs::path path = folder;
  for (const fs::path& part : to_path(written)) path = spelt_as_stored(files, path, part, setting);
  return files.read(path == "-" ? "./-" : path, limit_bytes);
}

bool names_rom_file(const std::string& name, const Files& files, const fs::path& folder) {
  if (name.empty() || is_rom_name(name)) return false;
  return name.find_first_of("./\\") != std::string::npos || files.exists(folder / to_path(name));
}

}  // namespace lcdglyph::detail
