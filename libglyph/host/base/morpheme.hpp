// Japanese text, as a dictionary takes it apart.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lcdglyph::detail {

/// A word, or a part of one such as an ending.
struct Morpheme {
  /// Which neighbour it belongs to.
  enum class Bond {
    none,
    previous,  ///< A particle, an ending or a suffix.
    next,      ///< A prefix.
  };

  std::size_t size = 0;      ///< In bytes.
  std::string reading = {};  ///< Its spelling in katakana; empty if it is not in the dictionary.
  Bond bond = Bond::none;
};

/// The morphemes that together are all of a line. Nothing if no dictionary is installed.
using Analyser = std::function<std::optional<std::vector<Morpheme>>(std::string_view line)>;

}  // namespace lcdglyph::detail
