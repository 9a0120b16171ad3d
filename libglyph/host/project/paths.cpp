#include "host/project/paths.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "host/base/names.hpp"
#include "host/base/unicode.hpp"

namespace lcdglyph::detail {
namespace {

namespace fs = std::filesystem;

bool is_there(const fs::path& path) {
  std::error_code ignored;
  return fs::exists(path, ignored);
}

std::vector<std::string> names_in(const fs::path& folder) {
  std::vector<std::string> names;
  std::error_code ignored;
  for (const auto& entry : fs::directory_iterator(folder.empty() ? "." : folder, ignored)) {
    names.push_back(entry.path().filename().string());
  }
  std::ranges::sort(names);
  return names;
}

/// `name` is composed, as all text is; macOS and archives from it decompose names on disk.
fs::path spelt_as_on_disk(const fs::path& folder, const fs::path& name, const Setting& setting) {
  if (is_there(folder / name)) return folder / name;
  const std::vector<std::string> names = names_in(folder);
  for (const std::string& each : names) {
    if (valid_utf8_prefix(each) == each.size() && nfc(each) == name.string()) return folder / each;
  }
  const auto nearest = nearest_name(name.string(), names);
  throw Error(setting.place,
              fmt::format("cannot read {}: no such file{}", in_quotes(setting.text()),
                          nearest ? fmt::format("; did you mean {}?", in_quotes(*nearest)) : ""));
}

}  // namespace

fs::path named_file(const fs::path& folder, const Setting& setting) {
  std::string written = setting.text();
  if (written.empty() || written.find('\0') != std::string::npos) {
    throw Error(setting.place, fmt::format("{} is not the name of a file", in_quotes(written)));
  }
  if (!is_there(folder / written)) std::ranges::replace(written, '\\', '/');
  fs::path path = folder;
  for (const fs::path& part : fs::path(written)) path = spelt_as_on_disk(path, part, setting);
  return path == "-" ? "./-" : path;
}

}  // namespace lcdglyph::detail
