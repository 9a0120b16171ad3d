#include "host/fit/ink.hpp"

#include <numeric>

namespace lcdglyph::detail {
namespace {

/// Pixels of one value, side by side in a row.
struct Run {
  int begin;
  int end;
  int region;  ///< The first run of all those that it is joined to.
};

/// The runs of ink (joined at corners too) or of paper (joined only at sides).
std::vector<Run> joined_runs(const Ink& ink, std::uint8_t value) {
  std::vector<Run> runs;
  const auto root = [&](int run) {
    while (runs[run].region != run) run = runs[run].region = runs[runs[run].region].region;
    return run;
  };
  const int corner = value;
  std::size_t above = 0;
  for (auto row = ink.pixels.begin(); row != ink.pixels.end(); row += ink.width) {
    const std::size_t row_start = runs.size();
    const auto row_end = row + ink.width;
    for (auto first = std::find(row, row_end, value); first != row_end;) {
      const auto last = std::find(first, row_end, 1 - value);
      const int self = static_cast<int>(runs.size());
      const Run run{static_cast<int>(first - ink.pixels.begin()),
                    static_cast<int>(last - ink.pixels.begin()), self};
      runs.push_back(run);
      while (above < row_start && runs[above].end + ink.width + corner <= run.begin) ++above;
      for (auto i = above; i < row_start && runs[i].begin + ink.width < run.end + corner; ++i) {
        const int mine = root(self);
        const int theirs = root(static_cast<int>(i));
        runs[std::max(mine, theirs)].region = std::min(mine, theirs);
      }
      first = std::find(last, row_end, value);
    }
    above = row_start;
  }
  for (Run& run : runs) run.region = root(run.region);
  return runs;
}

int count_regions(const Ink& ink, std::uint8_t value, int least_area) {
  const std::vector<Run> runs = joined_runs(ink, value);
  std::vector<int> areas(runs.size());
  for (const Run& run : runs) areas[run.region] += run.end - run.begin;
  return static_cast<int>(
      std::ranges::count_if(areas, [&](int area) { return area >= least_area; }));
}

}  // namespace

Ink Ink::around(int x, int y, int columns, int rows) {
  return {x - 1, y - 1, columns + 2, rows + 2,
          std::vector<std::uint8_t>((columns + 2) * (rows + 2))};
}

Point Ink::centre(int index) const {
  const int row = index / width;
  return {left + index % width + 0.5F, top + row + 0.5F};
}

Box Ink::box() const {
  Box box;
  for (int y = top; y < top + height; ++y) {
    const auto row = pixels.begin() + index(left, y);
    const auto first = std::find(row, row + width, 1);
    if (first == row + width) continue;
    auto last = row + width;
    while (*(last - 1) == 0) --last;
    box.include({static_cast<float>(left + (first - row)), static_cast<float>(y)});
    box.include({static_cast<float>(left + (last - row)), static_cast<float>(y + 1)});
  }
  return box;
}

float Ink::reach(Point from, Point direction) const {
  int half_steps = 0;
  while (half_steps < 2 * (width + height) && at(from + direction * (half_steps / 2.0F)))
    ++half_steps;
  return half_steps / 2.0F;
}

std::vector<Span> Ink::runs(float y) const {
  const int row = static_cast<int>(std::floor(y));
  std::vector<Span> found;
  for (int x = left; x < left + width; ++x) {
    if (!at(x, row)) continue;
    if (!at(x - 1, row)) found.push_back({static_cast<float>(x), 0});
    found.back().high = x + 1;
  }
  return found;
}

std::vector<float> depths(const Ink& ink) {
  constexpr float diagonal = 1.4F;  // The length of a step to a corner.
  std::vector<float> depth(ink.pixels.size(), -0.5F);
  const auto nearest = [&](int i, int side, int row) {
    return std::min(std::min(depth[i + side], depth[i + row]) + 1,
                    std::min(depth[i + row - 1], depth[i + row + 1]) + diagonal);
  };
  for (int i = 0; i < ink.size(); ++i) {
    if (ink.pixels[i] != 0) depth[i] = nearest(i, -1, -ink.width);
  }
  for (int i = ink.size() - 1; i >= 0; --i) {
    if (ink.pixels[i] != 0) depth[i] = std::min(depth[i], nearest(i, 1, ink.width));
  }
  return depth;
}

std::vector<Ink> pieces(const Ink& ink) {
  const std::vector<Run> runs = joined_runs(ink, 1);
  std::vector<Ink> found;
  std::vector<std::size_t> piece_of(runs.size());
  for (std::size_t i = 0; i < runs.size(); ++i) {
    if (runs[i].region == static_cast<int>(i)) {
      piece_of[i] = found.size();
      found.push_back(ink.blank_copy());
    }
    const auto pixels = found[piece_of[runs[i].region]].pixels.begin();
    std::fill(pixels + runs[i].begin, pixels + runs[i].end, 1);
  }
  return found;
}

Topology topology(const Ink& ink, int least_area) {
  return {count_regions(ink, 1, least_area), std::max(0, count_regions(ink, 0, least_area) - 1)};
}

}  // namespace lcdglyph::detail
