// Telling the user, character by character, what a font did not give.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "host/font/placement.hpp"

namespace lcdglyph::detail {

/// "U+0416 Ж, U+0430 а to U+044F я": runs are joined, and a very long list is cut short.
std::string list_characters(std::u32string_view characters);

/// Watches the patterns of one request go by.
class FaultFinder {
 public:
  explicit FaultFinder(Cell cell) : cell_(cell) {}

  /// What is wrong with the next: it lost dots, it is blank, or it looks like an earlier one.
  std::vector<std::string> faults(char32_t character, const Placed& glyph);

 private:
  /// An earlier character that has these dots and may be read beside this one; 0 if none.
  char32_t owner(Dots dots, char32_t character) const;

  /// A warning if the glyph has an earlier one's dots or, being fitted, nearly so.
  std::optional<std::string> likeness(char32_t character, const Placed& glyph) const;

  Cell cell_;
  /// For each pattern, the first character of each script to have it.
  std::map<Dots, std::map<std::string, char32_t>> owners_;
  std::vector<Dots> patterns_;  ///< The same patterns, for a quick scan.
};

}  // namespace lcdglyph::detail
