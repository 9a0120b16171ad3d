#include "host/fit/arrow.hpp"

#include "host/fit/silhouette.hpp"

namespace lcdglyph::detail {
namespace {

/// From edge to edge of the ink, for each line of pixels along an axis.
std::vector<float> breadths(const Ink& ink, Axis axis) {
  const Span length = ink.box().along(axis);
  std::vector<Span> lines(static_cast<std::size_t>(length.size()));
  for (int i = 0; i < ink.size(); ++i) {
    if (ink.pixels[i] == 0) continue;
    const Point point = ink.centre(i);
    lines[static_cast<int>(point.along(axis) - length.low)].include(point.along(other_axis(axis)));
  }
  std::vector<float> found;
  for (const Span line : lines) found.push_back(line.empty() ? 0 : line.size() + 1);
  return found;
}

/// Whether the shape widens evenly from a point, and ends in a shaft.
bool points_to_start(const std::vector<float>& breadth) {
  // Against the breadth of the head.
  constexpr float bluntness = 0.1F;        // Of the point and the barbs, which may be rounded.
  constexpr float broadest_shaft = 0.66F;  // The walls of a house are broader.
  constexpr float most_taper = 0.17F;      // Of the shaft. The end of a diamond narrows by more.
  constexpr float most_bulge = 0.23F;      // Of the head's sides. A bulb or a plus is far more.
  constexpr float shortest_head = 0.15F;   // Against the whole length. Less is the end of a bar.
  constexpr float shortest_shaft = 0.22F;  // Likewise. A bell's clapper is shorter.

  const float widest = std::ranges::max(breadth);
  const auto barbs =
      std::ranges::find_if(breadth, [&](float each) { return each > (1 - bluntness) * widest; });
  const int head = barbs - breadth.begin();
  const int length = breadth.size();
  if (head < shortest_head * length) return false;
  for (int i = 0; i < head; ++i) {
    if (std::abs(breadth[i] / widest - std::lerp(bluntness, 1 - bluntness, 1.0F * i / head)) >
        most_bulge)
      return false;
  }
  const int shaft = static_cast<int>(shortest_shaft * length) + 1;
  const float thickest = *std::max_element(breadth.end() - shaft, breadth.end());
  return thickest < broadest_shaft * widest &&
         thickest - breadth[length - 1 - shaft / 3] < most_taper * widest;
}

}  // namespace

std::optional<Dots> draw_arrow(const Ink& ink) {
  constexpr Dots up = drawn_dots("..#.. .###. #.#.# ..#.. ..#.. ..#.. ..#..");
  constexpr Dots left = drawn_dots("..... ..#.. .#... ##### .#... ..#..");
  // A shaft may be dotted, but the head is the largest piece: a loudspeaker's waves make no arrow.
  const Box whole = ink.box();
  const Box head = std::ranges::max(pieces(ink), {}, &Ink::area).box();
  for (const Axis axis : {Axis::x, Axis::y}) {
    const bool level = axis == Axis::x;
    if (!is_symmetric(ink, other_axis(axis))) continue;
    std::vector<float> breadth = breadths(ink, axis);
    if (head.along(axis).low == whole.along(axis).low && points_to_start(breadth))
      return level ? left : up;
    std::ranges::reverse(breadth);
    if (head.along(axis).high == whole.along(axis).high && points_to_start(breadth))
      return level ? mirrored(left, all_columns) : upturned(up, {0, usual_baseline});
  }
  return std::nullopt;
}

}  // namespace lcdglyph::detail
