// A glyph's ink with its thickness everywhere, against which its skeleton is corrected.
#pragma once

#include "host/fit/stroke.hpp"
#include "host/fit/style.hpp"

namespace lcdglyph::detail {

struct ThicknessMap {
  const Ink& ink;
  const Style& style;
  std::vector<float> depth = depths(ink);
  Box box = ink.box();

  /// Half the width of the stroke whose middle is there.
  float radius(Point point) const { return ink.at(point) ? depth[ink.index(point)] : 0; }

  /// How far a branch's ink stands out from that around its start.
  float protrusion(const Stroke& branch) const {
    const Point start = branch.points.front();
    const Point end = branch.points.back();
    return (end - start).length() + radius(end) - radius(start);
  }
};

}  // namespace lcdglyph::detail
