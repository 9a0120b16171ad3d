// What makes a filled shape recognisable: its symmetry, pieces, holes and bays.
#pragma once

#include "host/fit/ink.hpp"
#include "host/pattern/dots.hpp"

namespace lcdglyph::detail {

/// The length of the outline, along the edges of pixels.
int perimeter(const Ink& ink);

/// Of its strokes, were it all strokes.
float mean_thickness(const Ink& ink);

/// Both must have the same frame.
Ink united(Ink ink, const Ink& other);
Ink without(Ink ink, const Ink& other);

/// The paper that the ink encloses.
Ink holes_of(const Ink& ink);

/// Whether the shape is nearly the same when that axis is reversed.
bool is_symmetric(const Ink& ink, Axis axis);

/// A bay is paper with ink on two opposite sides: the cleft of a heart, the nooks behind an
/// arrowhead. Bays tell a plus from a diamond, though they hold little of the area.
Ink bays_of(const Ink& ink);

class Silhouette {
 public:
  /// `pitch` is in pixels to a dot.
  Silhouette(const Ink& ink, float pitch);

  /// How many features the dots lose or invent, when they are laid over the shape's box.
  float faults(Dots dots, Lines columns, Lines rows) const;

 private:
  struct Bay {
    Point middle;  ///< From 0 to 1 across the shape's box.
    float weight;  ///< Up to 1. Less for one that is too slight to be missed much.
  };

  Box box_;
  Topology topology_;
  Ink bay_pixels_;
  std::vector<Bay> bays_;
};

}  // namespace lcdglyph::detail
