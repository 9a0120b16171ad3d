#include "host/rom_files/identify.hpp"

#include <algorithm>

namespace lcdglyph::detail {

std::vector<std::uint8_t> telling_codes(std::span<const Rom> roms) {
  constexpr int plain_difference = 18;  // In dots.
  // Many dots also differ where a glyph only shifts, so no one code may supply them all.
  constexpr int most_from_one_code = 6;
  constexpr std::size_t most_codes = 8;  // The narrowest display.
  struct Pair {
    const Rom* first;
    const Rom* second;
    int dots_wanted;

    int gain(int code) const {
      const int dots =
          differing_dots(first->glyphs[code].pattern, second->glyphs[code].pattern, Cell::dots_5x8);
      return std::min({dots_wanted, dots, most_from_one_code});
    }
  };
  std::vector<Pair> pairs;
  for (const Rom& first : roms) {
    for (const Rom* second = roms.data(); second != &first; ++second) {
      pairs.push_back({&first, second, plain_difference});
    }
  }

  std::vector<std::uint8_t> codes;
  while (codes.size() < most_codes) {
    int best = 0;
    int most = 0;
    for (int code = '!'; code < code_count; ++code) {
      int gain = 0;
      for (const Pair& pair : pairs) gain += pair.gain(code);
      if (gain > most && std::count(codes.begin(), codes.end(), code) == 0) {
        best = code;
        most = gain;
      }
    }
    if (most == 0) break;
    for (Pair& pair : pairs) pair.dots_wanted -= pair.gain(best);
    codes.push_back(best);
  }
  return codes;
}

}  // namespace lcdglyph::detail
