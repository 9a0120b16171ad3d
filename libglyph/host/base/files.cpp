#include "host/base/files.hpp"

#include <fmt/core.h>

#include "host/base/names.hpp"
#include "host/base/paths.hpp"
#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {

void check_file_size(const std::string& name, std::size_t size, std::size_t limit_bytes) {
  if (size <= limit_bytes) return;
  throw Error({name}, fmt::format("the file is larger than the limit of {} MiB",
                                  limit_bytes / limits::mebibyte));
}

std::string file_stem(const std::string& name) {
  return nfc(to_utf8(to_utf32(path_text(to_path(name).stem()))));
}

std::string file_extension(const std::string& name) {
  return ascii_lower(path_text(to_path(name).extension()));
}

}  // namespace lcdglyph::detail
