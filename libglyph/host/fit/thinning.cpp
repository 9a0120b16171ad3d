#include "host/fit/thinning.hpp"

#include <array>
#include <bit>

namespace lcdglyph::detail {
namespace {

/// Steps to the eight neighbours, clockwise from the one above. Bit i of a "ring" is neighbour i.
using Steps = std::array<int, 8>;

Steps steps_in(const Ink& ink) {
  const int row = ink.width;
  return {-row, 1 - row, 1, row + 1, row, row - 1, -1, -row - 1};
}

inline unsigned ring_at(const Ink& ink, const Steps& steps, int pixel) {
  const std::uint8_t* at = &ink.pixels[pixel];
  return at[steps[0]] | at[steps[1]] << 1 | at[steps[2]] << 2 | at[steps[3]] << 3 |
         at[steps[4]] << 4 | at[steps[5]] << 5 | at[steps[6]] << 6 | at[steps[7]] << 7;
}

/// Guo and Hall's test (1989), which peels from the north-east and the south-west by turns.
constexpr bool may_peel(unsigned ring, int turn) {
  const auto inked = [ring](int neighbour) { return (ring >> (neighbour % 8) & 1) != 0; };
  int crossings = 0;
  int pairs_before = 0;
  int pairs_after = 0;
  for (int side = 0; side < 8; side += 2) {
    crossings += !inked(side) && (inked(side + 1) || inked(side + 2));
    pairs_before += inked(side + 7) || inked(side);
    pairs_after += inked(side) || inked(side + 1);
  }
  const int pairs = std::min(pairs_before, pairs_after);
  const int first = 4 * turn;
  const bool sheltered =
      (inked(first) || inked(first + 1) || !inked(first + 3)) && inked(first + 2);
  return crossings == 1 && (pairs == 2 || pairs == 3) && !sheltered;
}

constexpr auto peelable = [] {
  std::array<std::array<bool, 256>, 2> table{};
  for (unsigned ring = 0; ring < 256; ++ring) {
    for (const int turn : {0, 1}) table[turn][ring] = may_peel(ring, turn);
  }
  return table;
}();

/// Peels until lines one pixel wide are left, and returns their pixels.
std::vector<int> peel(Ink& ink, const Steps& steps) {
  std::vector<int> left;
  for (int pixel = 0; pixel < ink.size(); ++pixel) {
    if (ink.pixels[pixel] != 0) left.push_back(pixel);
  }
  std::vector<int> peeled;
  for (int turn = 0, idle_turns = 0; idle_turns < 2; turn = 1 - turn) {
    peeled.clear();
    std::erase_if(left, [&](int pixel) {
      if (!peelable[turn][ring_at(ink, steps, pixel)]) return false;
      peeled.push_back(pixel);
      return true;
    });
    for (const int pixel : peeled) ink.pixels[pixel] = 0;
    idle_turns = peeled.empty() ? idle_turns + 1 : 0;
  }
  return left;
}

/// The neighbours that a line goes on to: not one at a corner if there is a way round by a side.
unsigned ways_on(unsigned ring) {
  const auto sides = static_cast<std::uint8_t>(ring & 0x55);
  return ring & ~(std::rotl(sides, 1) | std::rotr(sides, 1));
}

}  // namespace

Skeleton thin(Ink ink) {
  const Steps steps = steps_in(ink);
  const std::vector<int> pixels = peel(ink, steps);
  const auto ways = [&](int pixel) { return ways_on(ring_at(ink, steps, pixel)); };
  const auto joint = [&](int pixel) { return std::popcount(ways(pixel)) == 1 ? loose : pixel; };

  std::vector<std::uint8_t> walked(ink.size());
  const auto walk = [&](int start) {
    Stroke stroke{{ink.centre(start)}, joint(start)};
    int pixel = start;
    do {
      const int way = std::countr_zero(ways(pixel) & ~walked[pixel]);
      walked[pixel] |= 1 << way;
      pixel += steps[way];
      walked[pixel] |= 1 << (way + 4) % 8;
      stroke.points.push_back(ink.centre(pixel));
    } while (pixel != start && std::popcount(ways(pixel)) == 2);
    stroke.to = joint(pixel);
    return stroke;
  };

  Skeleton skeleton;
  for (const bool rings : {false, true}) {
    for (const int pixel : pixels) {
      if ((std::popcount(ways(pixel)) == 2) != rings) continue;
      if (ways(pixel) == 0) skeleton.push_back({{ink.centre(pixel)}});
      while (ways(pixel) != walked[pixel]) skeleton.push_back(walk(pixel));
    }
  }
  return skeleton;
}

}  // namespace lcdglyph::detail
