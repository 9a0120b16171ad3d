#include "host/fit/skeleton.hpp"

#include "host/fit/joints.hpp"
#include "host/fit/serifs.hpp"
#include "host/fit/thinning.hpp"

namespace lcdglyph::detail {
namespace {

/// A branch that thinning made of a mere corner or bump.
bool is_spur(const Stroke& branch, const ThicknessMap& map) {
  const float joint_width = 2 * map.radius(branch.points.front());
  const float pen_width = std::min({joint_width, map.style.stem, 0.14F * map.style.cap_height});
  return branch.length() < 2 * joint_width + 2 &&
         map.protrusion(branch) < std::max(1.5F, 0.45F * pen_width);
}

void shrink_to_dot(Stroke& stroke, const ThicknessMap& map) {
  if (stroke.from != loose || stroke.to != loose) return;
  const Point middle = stroke.points[stroke.points.size() / 2];
  if (stroke.length() < 1.2F * map.radius(middle) + 1) stroke.points = {middle};
}

}  // namespace

Skeleton pen_strokes(const Ink& ink, const Style& style) {
  const ThicknessMap map{ink, style};
  Skeleton skeleton = thin(ink);
  prune(skeleton, [&](const Stroke& branch) { return is_spur(branch, map); });
  if (style.serif > 0) {
    // A lone stem has room for its serifs, and needs them to tell I from l.
    Skeleton bare = without_serifs(skeleton, map);
    if (box_around(bare).x.size() > 0.3F * style.breadth) skeleton = std::move(bare);
  }
  for (Stroke& stroke : skeleton) shrink_to_dot(stroke, map);
  split_at_corners(skeleton, map);
  straighten_joints(skeleton, map);
  at_each_end(skeleton, [&](Stroke& stroke) { straighten_end(stroke, map); });
  return skeleton;
}

Topology evident_topology(const Ink& ink, const Style& style) {
  return topology(ink, static_cast<int>(style.cap_height * style.cap_height / 600) + 1);
}

}  // namespace lcdglyph::detail
