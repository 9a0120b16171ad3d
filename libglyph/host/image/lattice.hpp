// Finding the dots in pixel art that was enlarged, with or without grid lines.
#pragma once

#include <vector>

#include "host/image/edges.hpp"

namespace lcdglyph::detail {

/// The smallest cell, without the cursor's row.
constexpr Extent fewest_dots{5, 7};

/// Where the dots lie along one axis: the first pixel of each.
using DotStarts = std::vector<int>;

struct Lattice {
  DotStarts x;
  DotStarts y;
  int dot_side = 1;      ///< In pixels.
  bool lined = false;    ///< Something lies between the dots.
  bool whole = false;    ///< The dots cover the picture, with no lines and no rim.
  bool evident = false;  ///< So many edges fall on it that it is no accident.

  Extent dots() const { return {static_cast<int>(x.size()), static_cast<int>(y.size())}; }
};

/// Every lattice of at least 5x7 dots that explains the edges, coarsest first. A plain picture has
/// many, and a photograph none: the pixels themselves are not counted.
std::vector<Lattice> find_lattices(const Picture& picture, const Edges& edges);

/// A pixel for each dot: the mean of its middle.
Picture dots_of(const Picture& picture, const Lattice& lattice);

}  // namespace lcdglyph::detail
