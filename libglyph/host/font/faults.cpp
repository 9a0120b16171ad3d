#include "host/font/faults.hpp"

#include <fmt/core.h>

#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/unicode/character.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::size_t most_listed = 40;
constexpr std::size_t shortest_run = 6;

bool should_show(char32_t character) {
  constexpr char32_t empty_braille_cell = U'\u2800';
  return is_printable(character) && !is_control(character) && !is_space(character) &&
         !is_ignorable(character) && character != empty_braille_cell;
}

/// Latin A and Cyrillic А are meant to look alike. Digits and signs are read beside any script.
bool read_together(const std::string& script, const std::string& other) {
  return script == other || script == "Common" || other == "Common";
}

}  // namespace

std::string list_characters(std::u32string_view characters) {
  std::vector<std::string> items;
  while (!characters.empty() && items.size() < most_listed) {
    std::size_t run = 1;
    while (run < characters.size() && characters[run] == characters[0] + run) ++run;
    if (run < shortest_run) run = 1;
    items.push_back(describe(characters[0]) +
                    (run > 1 ? " to " + describe(characters[run - 1]) : ""));
    characters.remove_prefix(run);
  }
  return join(items) + (characters.empty() ? "" : fmt::format(" and {} more", characters.size()));
}

std::vector<std::string> FaultFinder::faults(char32_t character, const Pattern& pattern,
                                             int clipped) {
  std::vector<std::string> found;
  if (clipped > 0) {
    found.push_back(fmt::format("{} is clipped: {} outside the {} cell", describe(character),
                                clipped == 1 ? "1 dot is" : fmt::format("{} dots are", clipped),
                                cell_name(pattern.cell())));
  }
  if (pattern.blank()) {
    if (clipped == 0 && should_show(character)) found.push_back(describe(character) + " is blank");
    return found;
  }
  auto& owners = owners_[hex_bytes(pattern.rows())];
  const std::string script = script_name(character);
  for (const auto& [other_script, other] : owners) {
    if (!read_together(script, other_script) || nfkc(to_utf8(character)) == nfkc(to_utf8(other)))
      continue;
    found.push_back(
        fmt::format("{} has the same dots as {}", describe(character), describe(other)));
    break;
  }
  owners.emplace(script, character);
  return found;
}

}  // namespace lcdglyph::detail
