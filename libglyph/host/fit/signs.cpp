#include "host/fit/signs.hpp"

#include "host/fit/search.hpp"
#include "host/fit/skeleton.hpp"

namespace lcdglyph::detail {
namespace {

// Against the size of the whole sign.
constexpr float largest_closed_ring = 0.4F;  ///< Two columns, and a hole needs three.
constexpr float shortest_barb = 0.35F;       ///< A diagonal step, so that an arrow keeps its head.

/// A shaft with two barbs at each end.
constexpr std::size_t most_arrow_strokes = 5;

/// Makes dots of the rings that will be too small to have a hole, as in ‰, and counts them.
int close_small_rings(Skeleton& skeleton) {
  const Box whole = box_around(skeleton);
  const auto from_middle = [&](Point point) { return (point - whole.middle()).length(); };
  int closed = 0;
  for (Stroke& stroke : skeleton) {
    if (!is_ring(stroke, skeleton) ||
        box_around({stroke}).x.size() > largest_closed_ring * whole.x.size())
      continue;
    stroke = {{std::ranges::max(stroke.points, {}, from_middle)}};
    ++closed;
  }
  return closed;
}

}  // namespace

bool has_two_rings(const Ink& ink, const Style& style) {
  return evident_topology(ink, style).holes >= 2;
}

Drawings draw_sign(const Ink& ink, Role role, const Style& style, int last_row) {
  Skeleton skeleton = pen_strokes(ink, style.without_serifs());
  Topology shape = evident_topology(ink, style);
  shape.holes -= close_small_rings(skeleton);
  if (role == Role::symbol && shape == Topology{1, 0} && skeleton.size() <= most_arrow_strokes) {
    lengthen_branches(skeleton, shortest_barb * ink.box().longer_side());
  }
  return draw_strokes(skeleton, shape, sign_frame(box_around(skeleton), role, style, last_row));
}

}  // namespace lcdglyph::detail
