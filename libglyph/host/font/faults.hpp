// Telling the user, character by character, what a font did not give.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "host/pattern/pattern.hpp"

namespace lcdglyph::detail {

/// "U+0416 Ж, U+0430 а to U+044F я": runs are joined, and a very long list is cut short.
std::string list_characters(std::u32string_view characters);

/// Watches the patterns of one request go by.
class FaultFinder {
 public:
  /// What is wrong with the next: it lost dots, it is blank, or it looks like an earlier one.
  std::vector<std::string> faults(char32_t character, const Pattern& pattern, int clipped);

 private:
  /// For each pattern in hex, the first character of each script to have it.
  std::map<std::string, std::map<std::string, char32_t>> owners_;
};

}  // namespace lcdglyph::detail
