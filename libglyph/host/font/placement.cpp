#include "host/font/placement.hpp"

#include <bit>
#include <tuple>

namespace lcdglyph::detail {
namespace {

/// How many of a face's characters stand for all in choosing its origin, and its size.
constexpr std::size_t origin_sample = 512;
constexpr std::size_t size_sample = 32;

Dots window(const Ink& ink, Origin origin, int rows) {
  return dots_where(
      rows, [&](int x, int y) { return ink.at(x - origin.column, y - origin.baseline - 1); });
}

/// The value in a range that `saved` rates highest; of equals, the nearest to `usual`.
int best_of(int first, int last, int usual, const auto& saved) {
  int best = usual;
  auto most = std::tuple{saved(usual), 0};
  for (int value = first; value <= last; ++value) {
    const auto rating = std::tuple{saved(value), -std::abs(value - usual)};
    if (rating > most) std::tie(best, most) = std::tuple{value, rating};
  }
  return best;
}

}  // namespace

Origin best_origin(const Face& face, const DotSource& source, int rows) {
  // The dots in each row and column of the face: those of ASCII first, then the others.
  using Tally = std::map<int, std::array<int, 2>>;
  Tally in_rows;
  Tally in_columns;
  for (const char32_t character : face.first_characters(origin_sample)) {
    const Ink ink = or_blank([&] { return source(character); });
    const int rank = character > U' ' && character <= U'~' ? 0 : 1;
    for (int i = 0; i < ink.size(); ++i) {
      if (ink.pixels[i] == 0) continue;
      ++in_rows[ink.top + i / ink.width][rank];
      ++in_columns[ink.left + i % ink.width][rank];
    }
  }
  const auto within = [](const Tally& tally, int first, int count) {
    std::array<int, 2> sum{};
    for (auto line = tally.lower_bound(first); line != tally.lower_bound(first + count); ++line) {
      sum = {sum[0] + line->second[0], sum[1] + line->second[1]};
    }
    return sum;
  };
  return {best_of(-cell_width, cell_width, 0,
                  [&](int column) { return within(in_columns, -column, cell_width)[0]; }),
          best_of(-1, 2 * rows, usual_baseline,
                  [&](int baseline) { return within(in_rows, -baseline - 1, rows); })};
}

Placed place(const Ink& ink, Origin origin, int rows) {
  origin.column =
      best_of(-ink.left - ink.width, cell_width - ink.left, origin.column, [&](int column) {
        return std::popcount(window(ink, {column, origin.baseline}, rows));
      });
  const Dots dots = window(ink, origin, rows);
  return {dots, ink.area() - std::popcount(dots)};
}

DotSize letter_size(const Face& face, const DotSource& source) {
  std::vector<DotSize> sizes;
  for (const char32_t character : face.has(U'H') ? U"H" : face.first_characters(size_sample)) {
    const Box box = or_blank([&] { return source(character); }).box();
    if (!box.x.empty())
      sizes.push_back({static_cast<int>(box.x.size()), static_cast<int>(box.y.size())});
  }
  std::ranges::stable_sort(sizes, {}, [](DotSize size) { return size.width * size.height; });
  return sizes.empty() ? DotSize{} : sizes[sizes.size() / 2];
}

}  // namespace lcdglyph::detail
