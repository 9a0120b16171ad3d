// Short ways to write bytes and dots in a test.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "host/pattern/pattern.hpp"

namespace lcdglyph::detail {

/// hex("B1 B2 20").
std::vector<std::uint8_t> hex(std::string_view bytes);

/// dots(".###. #...# #####"): rows from the top. More than eight make it 5x10.
Pattern dots(std::string_view rows);

}  // namespace lcdglyph::detail
