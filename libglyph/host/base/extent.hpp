// Sizes as people write them.
#pragma once

#include <lcdglyph/host/pattern.hpp>
#include <optional>
#include <string>
#include <string_view>

namespace lcdglyph::detail {

/// Reads "3x2", or "3" for "3x3".
std::optional<host::Extent> parse_extent(std::string_view text);

std::string extent_name(host::Extent extent);

}  // namespace lcdglyph::detail
