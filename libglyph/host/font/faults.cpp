#include "host/font/faults.hpp"

#include <fmt/core.h>

#include <bit>

#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/unicode/character.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::size_t most_listed = 40;
constexpr std::size_t shortest_run = 6;

/// Glyphs that differ by no more are easily taken for each other.
constexpr int most_dots_apart = 2;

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

char32_t FaultFinder::owner(Dots dots, char32_t character) const {
  const auto found = owners_.find(dots);
  if (found == owners_.end()) return 0;
  for (const auto& [script, other] : found->second) {
    if (read_together(script_name(character), script) &&
        nfkc(to_utf8(character)) != nfkc(to_utf8(other)))
      return other;
  }
  return 0;
}

std::optional<std::string> FaultFinder::likeness(char32_t character, const Placed& glyph) const {
  if (const char32_t other = owner(glyph.dots, character))
    return fmt::format("{} has the same dots as {}", describe(character), describe(other));
  // A designer who drew two glyphs a dot apart meant it. The fitter may not have.
  if (!glyph.fitted) return std::nullopt;
  std::optional<std::string> warning;
  int nearest = most_dots_apart + 1;
  for (const Dots dots : patterns_) {
    const int apart = std::popcount(dots ^ glyph.dots);
    const char32_t other = apart < nearest ? owner(dots, character) : 0;
    if (other == 0) continue;
    nearest = apart;
    warning = fmt::format("{} differs from {} by only {}", describe(character), describe(other),
                          apart == 1 ? "1 dot" : fmt::format("{} dots", apart));
  }
  return warning;
}

std::vector<std::string> FaultFinder::faults(char32_t character, const Placed& glyph) {
  std::vector<std::string> found;
  if (glyph.clipped > 0) {
    found.push_back(
        fmt::format("{} is clipped: {} outside the {} cell", describe(character),
                    glyph.clipped == 1 ? "1 dot is" : fmt::format("{} dots are", glyph.clipped),
                    cell_name(cell_)));
  }
  if (glyph.dots == 0) {
    if (glyph.clipped == 0 && should_show(character))
      found.push_back(describe(character) + " is blank");
    return found;
  }
  if (const auto warning = likeness(character, glyph)) found.push_back(*warning);
  if (!owners_.contains(glyph.dots)) patterns_.push_back(glyph.dots);
  owners_[glyph.dots].emplace(script_name(character), character);
  return found;
}

}  // namespace lcdglyph::detail
