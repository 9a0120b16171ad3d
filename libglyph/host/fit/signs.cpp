#include "host/fit/signs.hpp"

#include "host/fit/search.hpp"
#include "host/fit/skeleton.hpp"

namespace lcdglyph::detail {
namespace {

/// Makes dots of the rings that will be too small to have a hole, as in %, and counts them.
int close_small_rings(Skeleton& skeleton) {
  const Box whole = box_around(skeleton);
  const auto from_middle = [&](Point point) {
    return (point - Point{whole.x.middle(), whole.y.middle()}).length();
  };
  int closed = 0;
  for (Stroke& stroke : skeleton) {
    if (!is_ring(stroke, skeleton) || box_around({stroke}).x.size() > 0.4F * whole.x.size())
      continue;
    stroke = {{std::ranges::max(stroke.points, {}, from_middle)}};
    ++closed;
  }
  return closed;
}

/// Draws out the short branches that would vanish, such as the barbs of an arrow.
void exaggerate(Skeleton& skeleton, const Box& box) {
  const float least_length = 0.35F * std::max(box.x.size(), box.y.size());
  at_each_end(skeleton, [&](Stroke& stroke) {
    if (stroke.from == loose || stroke.to != loose || stroke.length() >= least_length) return;
    const Point start = stroke.points.front();
    stroke.points = {start, start + (stroke.points.back() - start).unit() * least_length};
  });
}

}  // namespace

Drawings draw_sign(const Ink& ink, Role role, const Style& style, int last_row) {
  Skeleton skeleton = pen_strokes(ink, style.without_serifs());
  Topology shape = evident_topology(ink, style);
  shape.holes -= close_small_rings(skeleton);
  const bool simple = shape == Topology{1, 0} && skeleton.size() < 6;
  if (role == Role::symbol && simple) exaggerate(skeleton, ink.box());
  return draw_strokes(skeleton, shape, sign_frame(box_around(skeleton), role, style, last_row));
}

}  // namespace lcdglyph::detail
