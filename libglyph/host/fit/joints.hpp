// Repairs to a skeleton where thinning has bent it: at corners, joints and ends.
#pragma once

#include "host/fit/thickness.hpp"

namespace lcdglyph::detail {

/// The indices of the points where a stroke turns and its ink has a corner, not a curve.
std::vector<int> corners_of(const Stroke& stroke, const ThicknessMap& map);

/// Makes each corner a joint of two strokes.
void split_at_corners(Skeleton& skeleton, const ThicknessMap& map);

/// Thinning joins strokes as soon as their ink merges: V gets a tail, X a waist, T a dent and L a
/// round corner. This moves each joint to where its strokes, carried straight on, would meet.
void straighten_joints(Skeleton& skeleton, const ThicknessMap& map);

/// Thinning shortens a stroke, and curls it into the sharper corner of its end. This carries the
/// stroke's first end, if loose, straight on to where the pen would have stopped.
void straighten_end(Stroke& stroke, const ThicknessMap& map);

}  // namespace lcdglyph::detail
