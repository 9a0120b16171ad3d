// The names of files as text. On Windows, `path(string)` and `path::string()` go by a code page, so
// the host uses these instead; tools/cross holds it to that. Elsewhere the bytes stay as they are.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace lcdglyph::detail {

inline std::filesystem::path to_path(std::string_view utf8) {
  return std::u8string(utf8.begin(), utf8.end());
}

inline std::string path_text(const std::filesystem::path& path) {
  const std::u8string text = path.u8string();
  return {text.begin(), text.end()};
}

}  // namespace lcdglyph::detail
