// The strokes that a pen would make to write a glyph.
#pragma once

#include "host/fit/stroke.hpp"
#include "host/fit/style.hpp"

namespace lcdglyph::detail {

/// Thins the ink, then takes away what is owed to the weight and ornament of the face.
Skeleton pen_strokes(const Ink& ink, const Style& style);

/// Shortens the ends that curl back from the top or the foot of a letter, as in C, s and 3, which
/// would otherwise close it.
void trim_curls(Skeleton& skeleton, const Style& style);

/// Without the specks and pinholes that rendering leaves where strokes nearly touch.
Topology evident_topology(const Ink& ink, const Style& style);

}  // namespace lcdglyph::detail
