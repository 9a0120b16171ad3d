// A skeleton: lines that meet at joints.
#pragma once

#include <functional>
#include <vector>

#include "host/fit/ink.hpp"

namespace lcdglyph::detail {

/// The end of a stroke that meets no other.
constexpr int loose = -1;

/// A line between two joints or loose ends. A dot has one point; a ring starts and ends at a joint
/// that no other stroke has.
struct Stroke {
  std::vector<Point> points;
  int from = loose;  ///< Ends with the same number meet.
  int to = loose;

  bool is_dot() const { return points.size() == 1; }
  float length() const;
  void reverse();

  /// The index of the first point that is so far from the start, or else of the last.
  int index_at(float distance) const;
};

using Skeleton = std::vector<Stroke>;

Box box_around(const Skeleton& skeleton);

/// How many ends meet there; 0 for a loose end.
int ends_at(const Skeleton& skeleton, int joint);

/// Whether three strokes meet anywhere.
bool has_branches(const Skeleton& skeleton);

bool is_ring(const Stroke& stroke, const Skeleton& skeleton);

/// Acts on both ends of every stroke, turning it so that the end in question comes first.
void at_each_end(Skeleton& skeleton, const std::function<void(Stroke&)>& action);

/// Draws out the branches that are shorter than `least_length`, and would vanish.
void lengthen_branches(Skeleton& skeleton, float least_length);

/// Removes the unwanted branches, each of which is shown from its joint to its loose end, and joins
/// up what is left. A piece that loses all its strokes becomes a dot.
void prune(Skeleton& skeleton, const std::function<bool(const Stroke&)>& unwanted);

}  // namespace lcdglyph::detail
