#include "host/fit/skeleton.hpp"

#include "host/fit/joints.hpp"
#include "host/fit/serifs.hpp"
#include "host/fit/thinning.hpp"

namespace lcdglyph::detail {
namespace {

// Against the height of the capitals.
constexpr float widest_pen = 0.14F;      ///< In a bolder font, real branches are as short as spurs.
constexpr float largest_speck = 0.041F;  ///< The side of a square: a quarter of a dot.

/// A corner stands out by 0.2 of the pen's width from the stroke that it ends; a branch, by more.
constexpr float longest_spur = 0.45F;
constexpr float pixel_noise = 1.5F;

/// A piece that is shorter than this many of its radii is round.
constexpr float longest_dot = 1.2F;

/// What is narrower than this against n, without its serifs, is a lone stem.
constexpr float widest_lone_stem = 0.3F;

// Against the letter's height.
constexpr float longest_curl = 0.45F;  ///< An end that reaches the middle is a leg or a stem.
constexpr float kept_curl = 0.13F;  ///< Most of a row in a capital, half of one in a small letter.
constexpr float edge_band = 0.04F;  ///< What is this near the top or the foot runs along it.

/// A stroke that runs level for this share of the letter's width is an arm, and its curl a beak.
constexpr float straight_arm = 0.55F;

/// A branch that thinning made of a mere corner or bump.
bool is_spur(const Stroke& branch, const ThicknessMap& map) {
  const float joint_width = 2 * map.radius(branch.points.front());
  const float pen_width =
      std::min({joint_width, map.style.stem, widest_pen * map.style.cap_height});
  return branch.length() < 2 * joint_width + 2 &&
         map.protrusion(branch) < std::max(pixel_noise, longest_spur * pen_width);
}

void shrink_to_dot(Stroke& stroke, const ThicknessMap& map) {
  if (stroke.from != loose || stroke.to != loose) return;
  const Point middle = stroke.points[stroke.points.size() / 2];
  if (stroke.length() < longest_dot * map.radius(middle) + 1) stroke.points = {middle};
}

}  // namespace

Skeleton pen_strokes(const Ink& ink, const Style& style) {
  const ThicknessMap map{ink, style};
  Skeleton skeleton = thin(ink);
  prune(skeleton, [&](const Stroke& branch) { return is_spur(branch, map); });
  if (style.serif > 0) {
    // A lone stem has room for its serifs, and needs them to tell I from l.
    Skeleton bare = without_serifs(skeleton, map);
    if (box_around(bare).x.size() > widest_lone_stem * style.breadth) skeleton = std::move(bare);
  }
  for (Stroke& stroke : skeleton) shrink_to_dot(stroke, map);
  split_at_corners(skeleton, map);
  straighten_joints(skeleton, map);
  at_each_end(skeleton, [&](Stroke& stroke) { straighten_end(stroke, map); });
  return skeleton;
}

void trim_curls(Skeleton& skeleton, const Style& style) {
  const Box box = box_around(skeleton);
  const float height = box.y.size();
  at_each_end(skeleton, [&](Stroke& stroke) {
    std::vector<Point>& points = stroke.points;
    if (stroke.from != loose) return;
    const float edge = points.front().y < box.y.middle() ? box.y.low : box.y.high;
    const auto within = [&](float share) {
      return [=](Point point) { return std::abs(point.y - edge) <= share * height; };
    };
    const auto turn = std::ranges::find_if(points, within(edge_band));
    if (turn == points.end() || !std::all_of(points.begin(), turn, within(longest_curl))) return;
    const auto arm_end = std::find_if_not(turn, points.end(), within(edge_band)) - 1;
    if (std::abs(arm_end->x - turn->x) < style.stem / 2) return;
    const bool beak =
        style.serif > 0 && std::abs(arm_end->x - turn->x) > straight_arm * box.x.size();
    points.erase(points.begin(), beak ? turn : std::ranges::find_if(points, within(kept_curl)));
  });
}

Topology evident_topology(const Ink& ink, const Style& style) {
  const float side = largest_speck * style.cap_height;
  return topology(ink, static_cast<int>(side * side) + 1);
}

}  // namespace lcdglyph::detail
