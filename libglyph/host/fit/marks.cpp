#include "host/fit/marks.hpp"

#include <algorithm>
#include <array>

namespace lcdglyph::detail {
namespace {

struct MarkArt {
  std::u32string_view marks;
  std::string_view usual, flat, nested, spare;
};

// clang-format off
constexpr std::array<MarkArt, 20> mark_art = {{
    {U"\u0300", ".#... ..#..",       ".#...", ".#... ..#..", "##..."},        // grave
    {U"\u0301", "...#. ..#..",       "...#.", "...#. ..#..", "...##"},        // acute
    {U"\u0302", "..#.. .#.#.",       "",      "",            ".###. #...#"},  // circumflex
    {U"\u0303", ".##.# #..#.",       "",      "",            ".#..# #.##."},  // tilde
    {U"\u0304", ".###.",             "",      "",            "#####"},        // macron
    {U"\u0306", ".#.#. ..#..",       ".#.#.", "",            ".#..# ..##."},  // breve
    {U"\u0307", "..#..",             "..#..", "",            ".##.."},        // dot
    {U"\u0308", ".#.#.",             "#...#", "",            "#...#"},        // diaeresis
    {U"\u0309", ".##.. ...#. ..#..", "",      "",            ".##.. ...#."},  // hook
    {U"\u030A", "..#.. .#.#. ..#..", "",      "",            ".###. .#.#."},  // ring
    {U"\u030B", ".#..# #..#.",       "",      "",            "..#.# .#.#."},  // double acute
    {U"\u030C", ".#.#. ..#..",       ".#.#.", "",            "#...# .###."},  // caron
    // Vietnamese: a circumflex, then a breve, under a grave, an acute, a tilde and a hook.
    {U"\u0302\u0300", "#..#. #.#.#"}, {U"\u0306\u0300", "#.#.# #..#."},
    {U"\u0302\u0301", ".#..# #.#.#"}, {U"\u0306\u0301", "#.#.# .#..#"},
    {U"\u0302\u0303", ".##.# #.##."}, {U"\u0306\u0303", ".##.# ##.#."},
    {U"\u0302\u0309", ".#.## #.#.#"}, {U"\u0306\u0309", "#.### .#..#"},
}};
// clang-format on

}  // namespace

MarkForms mark_forms(std::u32string_view marks) {
  const auto* found = std::ranges::find(mark_art, marks, &MarkArt::marks);
  if (found == mark_art.end()) return {};
  return {drawn_dots(found->usual), drawn_dots(found->flat), drawn_dots(found->nested),
          drawn_dots(found->spare)};
}

}  // namespace lcdglyph::detail
