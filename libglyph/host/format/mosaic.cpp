// Approximation is clustering: each tile is shown by the nearest of the ROM's glyphs, which are
// fixed, and of a few patterns that we may choose. One slot at a time is emptied and given the
// pattern that helps most beside the others. To find that, each tile is tried as a seed and moved
// to the dot-by-dot majority of the tiles that it wins, until it rests. The whole ends when no slot
// can be bettered.
#include "host/format/mosaic.hpp"

#include <algorithm>
#include <bit>

#include "host/pattern/dots.hpp"

namespace lcdglyph::detail {
namespace {

constexpr int dot_bit_count = cell_width * tallest_cell;

/// A tile, and the nearest pattern to it so far.
struct Match {
  Dots wanted;
  Dots shown;

  int error() const { return std::popcount(wanted ^ shown); }
  int gain_from(Dots other) const { return std::max(0, error() - std::popcount(wanted ^ other)); }
};

using Matches = std::vector<Match>;

void offer(Dots pattern, Matches& matches) {
  for (Match& match : matches) {
    if (match.gain_from(pattern) > 0) match.shown = pattern;
  }
}

int total_gain(Dots pattern, const Matches& matches) {
  int gain = 0;
  for (const Match& match : matches) gain += match.gain_from(pattern);
  return gain;
}

/// The majority of the tiles that the pattern wins or draws. On a tie a dot stays as it is.
Dots majority_around(Dots pattern, const Matches& matches) {
  std::array<int, dot_bit_count> for_change{};
  for (const Match& match : matches) {
    if (std::popcount(match.wanted ^ pattern) > match.error()) continue;
    for (int bit = 0; bit < dot_bit_count; ++bit) {
      for_change[bit] += ((match.wanted ^ pattern) >> bit & 1) != 0 ? 1 : -1;
    }
  }
  for (int bit = 0; bit < dot_bit_count; ++bit) {
    if (for_change[bit] > 0) pattern ^= Dots{1} << bit;
  }
  return pattern;
}

/// Replaces `slot` if another pattern helps more.
bool improve(Dots& slot, const Matches& others) {
  const Dots before = slot;
  int most = total_gain(slot, others);
  const auto try_seed = [&](Dots seed) {
    for (Dots last = ~seed; seed != last;) seed = majority_around(last = seed, others);
    if (const int gain = total_gain(seed, others); gain > most) {
      most = gain;
      slot = seed;
    }
  };
  try_seed(before);
  for (const Match& match : others) {
    if (match.error() > 0) try_seed(match.wanted);
  }
  return slot != before;
}

}  // namespace

Mosaic to_mosaic(std::span<const Pattern> tiles, const Rom& rom) {
  Mosaic mosaic;
  for (const Pattern& tile : tiles) {
    auto code = rom.code_of(tile);
    if (!code) {
      const auto found = std::find(mosaic.slots.begin(), mosaic.slots.end(), tile);
      code = slot_code(tile.cell(), found - mosaic.slots.begin());
      if (found == mosaic.slots.end()) mosaic.slots.push_back(tile);
    }
    mosaic.codes.push_back(*code);
  }
  return mosaic;
}

std::vector<Pattern> approximated(std::span<const Pattern> tiles, const Rom& rom, int slots) {
  if (tiles.empty()) return {};
  const Cell cell = tiles.front().cell();
  Matches by_rom;
  for (const Pattern& tile : tiles) by_rom.push_back({to_dots(tile), ~to_dots(tile)});
  offer(0, by_rom);  // Every ROM has a space.
  for (const RomGlyph& glyph : rom.glyphs) {
    const Pattern pattern = glyph.pattern.in_cell(cell);
    if (rom.code_of(pattern)) offer(to_dots(pattern), by_rom);
  }
  std::vector<Dots> chosen(slots);
  const auto without = [&](int left_out) {
    Matches matches = by_rom;
    for (int slot = 0; slot < slots; ++slot) {
      if (slot != left_out) offer(chosen[slot], matches);
    }
    return matches;
  };
  for (int slot = 0, settled = 0; settled < slots; slot = (slot + 1) % slots) {
    settled = improve(chosen[slot], without(slot)) ? 1 : settled + 1;
  }
  std::vector<Pattern> shown;
  for (const Match& match : without(-1)) shown.push_back(to_pattern(match.shown, cell));
  return shown;
}

}  // namespace lcdglyph::detail
