// Taking the serifs off a skeleton. At five dots across they would fill the gaps between stems.
#pragma once

#include "host/fit/thickness.hpp"

namespace lcdglyph::detail {

Skeleton without_serifs(Skeleton skeleton, const ThicknessMap& map);

}  // namespace lcdglyph::detail
