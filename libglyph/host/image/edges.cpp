#include "host/image/edges.hpp"

#include <algorithm>
#include <cstdlib>

namespace lcdglyph::detail {
namespace {

/// For each line, the most that it differs from the line before, and within itself.
struct AxisContrast {
  explicit AxisContrast(int size) : across(size), within(size) {}

  AxisEdges above(int tolerance) const {
    AxisEdges found;
    for (int line = 0; line < std::ssize(across); ++line) {
      if (across[line] > tolerance) found.edges.push_back(line);
      found.flat.push_back(within[line] <= tolerance);
    }
    return found;
  }

  std::vector<int> across;
  std::vector<int> within;
};

void note_difference(Colour first, Colour second, int& across, int& within) {
  if (first == second) return;
  const int difference = colour_difference(first, second);
  across = std::max(across, difference);
  within = std::max(within, difference);
}

}  // namespace

bool AxisEdges::all_flat(int first, int end) const {
  return std::find(flat.begin() + first, flat.begin() + end, false) == flat.begin() + end;
}

int colour_difference(Colour first, Colour second) {
  const int channel = std::max(
      {std::abs(first.r - second.r), std::abs(first.g - second.g), std::abs(first.b - second.b)});
  return std::max(
      {std::abs(luma(first) - luma(second)), std::abs(first.a - second.a), (channel + 3) / 4});
}

std::vector<Edges> find_edges(const Picture& picture) {
  AxisContrast columns(picture.width());
  AxisContrast rows(picture.height());
  for (int y = 0; y < picture.height(); ++y) {
    for (int x = 0; x < picture.width(); ++x) {
      const Colour here = picture.at(x, y);
      if (x > 0) note_difference(picture.at(x - 1, y), here, columns.across[x], rows.within[y]);
      if (y > 0) note_difference(picture.at(x, y - 1), here, rows.across[y], columns.within[x]);
    }
  }
  std::vector<Edges> found{{columns.above(0), rows.above(0), 0}};

  // JPEG's ringing stays under about two fifths of the edge that causes it.
  constexpr int faintest_drawing = 48;
  const int strongest = std::max(*std::max_element(columns.across.begin(), columns.across.end()),
                                 *std::max_element(rows.across.begin(), rows.across.end()));
  const int noise = strongest * 2 / 5;
  Edges strong{columns.above(noise), rows.above(noise), noise};
  const bool differs = strong.x.edges != found[0].x.edges || strong.y.edges != found[0].y.edges ||
                       strong.x.flat != found[0].x.flat || strong.y.flat != found[0].y.flat;
  if (strongest >= faintest_drawing && differs) found.push_back(std::move(strong));
  return found;
}

}  // namespace lcdglyph::detail
