// What the JSON library says of bad input, in our words.
#pragma once

#include <string>
#include <string_view>

#include "host/base/quoting.hpp"

namespace lcdglyph::detail {

/// From an exception's `what()`, without its number and its own idea of the place.
inline std::string json_error(std::string_view what) {
  constexpr std::size_t longest_cause = 100;
  const std::size_t dash = what.find(" - ");
  what.remove_prefix(dash != std::string_view::npos ? dash + 3 : what.find(' ') + 1);
  return "invalid JSON: " +
         printable(what.substr(0, std::min(what.find("; last read"), longest_cause)));
}

}  // namespace lcdglyph::detail
