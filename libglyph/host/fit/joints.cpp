#include "host/fit/joints.hpp"

#include <map>
#include <optional>

namespace lcdglyph::detail {
namespace {

/// How far from a joint its strokes are bent by it, against the radius of the ink there.
constexpr float blot_radii = 1.2F;

/// How far a joint may be moved, by the same measure.
constexpr float longest_move = 3.5F;

// Against the height of the capitals.
constexpr float thickest_end = 0.15F;       ///< A heavier pen would take up all of a short leg.
constexpr float shortest_approach = 0.12F;  ///< Enough pixels to tell a direction by.

/// The sine of the lean, six degrees, under which a stroke is a stem.
constexpr float most_stem_lean = 0.1F;

/// Where a stroke is thinner than this share of its usual width, it has curled into a corner.
constexpr float full_width = 0.8F;

/// Over fewer pixels, the stairs of the grid hide which way a line runs.
constexpr int shortest_run = 3;

/// The line along which a stroke comes into its joint, judged from outside the joint's blot.
struct Approach {
  Point point;
  Point direction;
};

std::optional<Approach> approach(const Stroke& stroke, const ThicknessMap& map) {
  const float radius = map.radius(stroke.points.front());
  const int near = stroke.index_at(blot_radii * radius);
  const int far = stroke.index_at(blot_radii * radius +
                                  std::max(radius, shortest_approach * map.style.cap_height));
  if (far + 1 == std::ssize(stroke.points)) return std::nullopt;
  return Approach{stroke.points[near], (stroke.points[far] - stroke.points[near]).unit()};
}

/// The point nearest to all the lines, by least squares, and near `joint` where they leave a
/// choice.
Point meeting_point(const std::vector<Approach>& lines, Point joint) {
  constexpr float inertia = 0.02F;  // Slight: it decides only between parallel lines.
  float xx = inertia;
  float xy = 0;
  float yy = inertia;
  Point pull;
  for (const auto& [point, direction] : lines) {
    const Point normal{-direction.y, direction.x};
    xx += normal.x * normal.x;
    xy += normal.x * normal.y;
    yy += normal.y * normal.y;
    pull = pull + normal * normal.dot(point - joint);
  }
  return joint +
         Point{yy * pull.x - xy * pull.y, xx * pull.y - xy * pull.x} * (1 / (xx * yy - xy * xy));
}

/// As far towards `target` as the middle of a stroke can be.
Point move_within_ink(Point joint, Point target, const ThicknessMap& map) {
  const Point move = target - joint;
  const float room = map.ink.reach(joint, move.unit()) - map.style.bar / 2;
  return joint + move.unit() * std::max(0.0F, std::min({move.length(),
                                                        longest_move * map.radius(joint), room}));
}

/// Whether the outside of a bend is a corner: little ink surrounds its farthest pixel.
bool is_pointed(const Ink& ink, Point bend, Point outwards, float radius) {
  // Of the 49 pixels around the tip, a right angle inks 16 and a straight edge 28.
  constexpr int around = 3;
  constexpr int most_inked = 19;
  const Point edge = bend + outwards * std::max(0.0F, ink.reach(bend, outwards) - 1);
  const int search = static_cast<int>(radius / 2) + 1;
  Point tip = edge;
  for (int y = -search; y <= search; ++y) {
    for (int x = -search; x <= search; ++x) {
      const Point point{edge.x + x, edge.y + y};
      if (ink.at(point) && (point - tip).dot(outwards) > 0) tip = point;
    }
  }
  int inked = 0;
  for (int y = -around; y <= around; ++y) {
    for (int x = -around; x <= around; ++x) inked += ink.at(Point{tip.x + x, tip.y + y});
  }
  return inked <= most_inked;
}

/// Leads a stroke straight from a new start to where it leaves the blot of the old one.
void restart(Stroke& stroke, Point start, const ThicknessMap& map) {
  const Point old = stroke.points.front();
  const float moved = (start - old).length();
  const bool overtaken = (start - old).dot(stroke.points[stroke.index_at(moved)] - old) > 0;
  const int first =
      stroke.index_at(std::max(blot_radii * map.radius(old), overtaken ? moved + 1 : 0));
  stroke.points.erase(stroke.points.begin() + 1, stroke.points.begin() + std::max(1, first));
  stroke.points.front() = start;
}

}  // namespace

std::vector<int> corners_of(const Stroke& stroke, const ThicknessMap& map) {
  constexpr float gentlest_corner = 0.75F;  // The cosine of the turn: some forty degrees.
  const std::vector<Point>& points = stroke.points;
  std::vector<int> corners;
  float sharpest = 1;
  for (int i = 0; i < std::ssize(points); ++i) {
    const float radius = map.radius(points[i]);
    const int arm = static_cast<int>(radius) + shortest_run;
    if (i < arm || i + arm >= std::ssize(points)) continue;
    const Point before = (points[i] - points[i - arm]).unit();
    const Point after = (points[i + arm] - points[i]).unit();
    const float straightness = before.dot(after);
    if (straightness > gentlest_corner) continue;
    if (straightness > 0 && !is_pointed(map.ink, points[i], (before - after).unit(), radius))
      continue;
    const bool same_corner = !corners.empty() && i - corners.back() <= arm;
    if (same_corner && straightness >= sharpest) continue;
    if (same_corner) corners.pop_back();
    corners.push_back(i);
    sharpest = straightness;
  }
  return corners;
}

void split_at_corners(Skeleton& skeleton, const ThicknessMap& map) {
  Skeleton split;
  int next_joint = map.ink.size();
  for (const Stroke& stroke : skeleton) {
    auto first = stroke.points.begin();
    int from = stroke.from;
    for (const int corner : corners_of(stroke, map)) {
      const auto last = stroke.points.begin() + corner;
      split.push_back({{first, last + 1}, from, next_joint});
      first = last;
      from = next_joint++;
    }
    split.push_back({{first, stroke.points.end()}, from, stroke.to});
  }
  skeleton = std::move(split);
}

void straighten_joints(Skeleton& skeleton, const ThicknessMap& map) {
  std::map<int, std::vector<Approach>> approaches;
  at_each_end(skeleton, [&](const Stroke& stroke) {
    if (stroke.from == loose || is_ring(stroke, skeleton)) return;
    if (const auto line = approach(stroke, map)) approaches[stroke.from].push_back(*line);
  });
  at_each_end(skeleton, [&](Stroke& stroke) {
    const std::vector<Approach>& lines = approaches[stroke.from];
    if (lines.size() < 2) return;
    const Point joint = stroke.points.front();
    Point moved = move_within_ink(joint, meeting_point(lines, joint), map);
    // A stem stays straight to its end, even where the strokes would meet outside the ink, as in M.
    for (const auto& [point, direction] : lines) {
      if (std::abs(direction.x) < most_stem_lean) moved.x = point.x;
    }
    restart(stroke, moved, map);
  });
}

void straighten_end(Stroke& stroke, const ThicknessMap& map) {
  if (stroke.from != loose || stroke.is_dot()) return;
  const Style& style = map.style;
  std::vector<Point>& points = stroke.points;
  // A stem's width along, but never past the first third.
  const int inside = std::min<int>(stroke.index_at(style.stem), std::ssize(points) / 3);
  const float full = full_width * std::min(map.radius(points[inside]), style.stem / 2);
  points.erase(points.begin(),
               std::find_if(points.begin(), points.begin() + inside,
                            [&](Point point) { return map.radius(point) >= full; }));

  const Point end = points.front();
  const Point outwards =
      (end - points[stroke.index_at(std::max<float>(style.stem, shortest_run + 1))]).unit();
  const float bar = std::min(style.bar, thickest_end * style.cap_height);
  const float margin = (std::abs(outwards.x) * style.stem + std::abs(outwards.y) * bar) / 2;
  const float gain = std::min(map.ink.reach(end, outwards) - margin, style.stem);
  if (gain > 0) points.insert(points.begin(), end + outwards * gain);
}

}  // namespace lcdglyph::detail
