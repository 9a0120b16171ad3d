#include "host/base/extent.hpp"

#include <fmt/core.h>

#include "host/base/names.hpp"

namespace lcdglyph::detail {

std::optional<host::Extent> parse_extent(std::string_view text) {
  const std::size_t cross = text.find_first_of("xX");
  const auto width = parse_int(text.substr(0, cross));
  const auto height = parse_int(text.substr(cross + 1));
  return width && height ? std::optional(host::Extent{*width, *height}) : std::nullopt;
}

std::string extent_name(host::Extent extent) {
  return fmt::format("{}x{}", extent.width, extent.height);
}

}  // namespace lcdglyph::detail
