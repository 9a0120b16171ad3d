#include "host/fit/samples.hpp"

#include <set>

namespace lcdglyph::detail {
namespace {

// In dots.
constexpr float sample_spacing = 0.34F;  ///< Three to a dot, but out of step with the grid.
constexpr float opening_nudge = 0.2F;    ///< Enough to tip a tie between two columns.
constexpr float same_height = 0.25F;     ///< Over half the spacing, so that no stroke slips by.
constexpr float other_stroke = 0.45F;    ///< Nearer sideways than this is the same stroke.

/// What the very end of a loose stroke counts for, against the rest.
constexpr float tip_weight = 0.3F;

// Parts of a direction. A stroke slopes if it is neither nearly level nor quite upright.
constexpr float least_rise = 0.4F;
constexpr float least_lean = 0.1F;
constexpr float least_wall_rise = 0.3F;  ///< A flatter stroke is no side of the letter.

/// Takes out the stairs of the pixel grid, leaving long straight steps as they are.
std::vector<Point> smoothed(const std::vector<Point>& points) {
  std::vector<Point> smooth = points;
  for (std::size_t i = 1; i + 1 < points.size(); ++i) {
    const bool stair =
        (points[i] - points[i - 1]).length() < 2 && (points[i + 1] - points[i]).length() < 2;
    if (stair) smooth[i] = (points[i - 1] + points[i] + points[i + 1]) * (1.0F / 3);
  }
  return smooth;
}

/// Points at equal steps along a line, both ends included, and the length of a step in dots.
std::pair<std::vector<Point>, float> divide(const std::vector<Point>& points, Point scale) {
  std::vector<float> distances{0};
  for (std::size_t i = 1; i < points.size(); ++i) {
    distances.push_back(distances.back() + (points[i] - points[i - 1]).scaled(scale).length());
  }
  const long count = std::max(1L, std::lround(distances.back() / sample_spacing));
  const float step = distances.back() / count;
  std::vector<Point> divided{points.front()};
  for (std::size_t i = 1; std::ssize(divided) < count;) {
    const float distance = divided.size() * step;
    while (distances[i] < distance) ++i;
    const float share = (distance - distances[i - 1]) / (distances[i] - distances[i - 1]);
    divided.push_back(points[i - 1] + (points[i] - points[i - 1]) * share);
  }
  divided.push_back(points.back());
  return {divided, step};
}

/// The last dot of a loose stroke counts for less, so that the curl of a, e or s is given up
/// before it closes the letter.
void sample_along(const Stroke& stroke, Point scale, Samples& samples) {
  const auto [points, step] = divide(smoothed(stroke.points), scale);
  for (std::size_t i = 1; i < points.size(); ++i) {
    float to_end = 1;
    if (stroke.from == loose) to_end = std::min(to_end, step * (i - 0.5F));
    if (stroke.to == loose) to_end = std::min(to_end, step * (points.size() - i - 0.5F));
    samples.push_back({.at = (points[i - 1] + points[i]) * 0.5F,
                       .direction = (points[i] - points[i - 1]).unit(),
                       .length = step * std::lerp(tip_weight, 1.0F, to_end)});
  }
}

// Designers open a letter out: the sides of A, V and W keep to the edge of the cell for as long as
// they can, and bowls are full. So a sloping stroke with nothing outside it is nudged outwards.
void open_out(Samples& samples, Point scale) {
  for (Sample& sample : samples) {
    if (std::abs(sample.direction.y) < least_rise || std::abs(sample.direction.x) < least_lean)
      continue;
    bool left = false;
    bool right = false;
    for (const Sample& other : samples) {
      const Point gap = (other.at - sample.at).scaled(scale);
      if (std::abs(gap.y) > same_height || std::abs(other.direction.y) < least_wall_rise) continue;
      left |= gap.x < -other_stroke;
      right |= gap.x > other_stroke;
    }
    sample.nudge = opening_nudge * (left - right);
  }
}

}  // namespace

Samples sample(const Skeleton& skeleton, Point scale) {
  Samples samples;
  std::set<int> joints;
  const auto sample_end = [&](const Stroke& stroke, int joint, Point at) {
    if (joint == loose) {
      samples.push_back({.at = at, .kind = Sample::Kind::end});
    } else if (stroke.from != stroke.to && joints.insert(joint).second) {
      samples.push_back({.at = at, .kind = Sample::Kind::joint});
    }
  };
  for (const Stroke& stroke : skeleton) {
    if (stroke.is_dot()) {
      samples.push_back({.at = stroke.points.front(), .kind = Sample::Kind::dot});
    } else {
      sample_along(stroke, scale, samples);
      sample_end(stroke, stroke.from, stroke.points.front());
      sample_end(stroke, stroke.to, stroke.points.back());
    }
  }
  open_out(samples, scale);
  return samples;
}

bool is_symmetric(const Samples& samples, Axis axis, Point scale) {
  // Squared distances in dots from a sample's image to the nearest sample. They let by the thick
  // and thin of a pen, as in A, but not the bar of G.
  constexpr float worst_allowed = 0.4F;
  constexpr float mean_allowed = 0.09F;
  Box box;
  for (const Sample& sample : samples) box.include(sample.at);
  float total = 0;
  for (const Sample& sample : samples) {
    const Point image = box.reflect(sample.at, axis);
    float nearest = worst_allowed;
    for (const Sample& other : samples) {
      const Point gap = (other.at - image).scaled(scale);
      nearest = std::min(nearest, gap.dot(gap));
    }
    if (nearest >= worst_allowed) return false;
    total += nearest;
  }
  return total < mean_allowed * samples.size();
}

}  // namespace lcdglyph::detail
