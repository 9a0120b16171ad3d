// Where a picture changes colour: the evidence for how it was enlarged and cut.
#pragma once

#include <vector>

#include "host/image/picture.hpp"

namespace lcdglyph::detail {

/// About the columns of a picture, or about its rows. Both are called lines here.
struct AxisEdges {
  std::vector<int> edges;  ///< The lines that differ from the one before, in order.
  std::vector<bool> flat;  ///< For each line, whether it has one colour.

  int size() const { return static_cast<int>(flat.size()); }
  bool all_flat(int first, int end) const;
};

struct Edges {
  AxisEdges x;
  AxisEdges y;
  int tolerance = 0;  ///< Differences up to this were taken for noise.
};

/// From 0, for equal colours only, to 255. Hue counts for little, since JPEG smears it.
int colour_difference(Colour first, Colour second);

/// The edges when every difference counts; then, if that changes them, without the faint ones.
std::vector<Edges> find_edges(const Picture& picture);

}  // namespace lcdglyph::detail
