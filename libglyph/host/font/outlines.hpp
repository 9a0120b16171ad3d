// A face's outlines, measured and set upright for the fitter.
#pragma once

#include "host/fit/fitter.hpp"
#include "host/font/face.hpp"

namespace lcdglyph::detail {

/// The face must outlive the result.
Fitter outline_fitter(const Face& face, int last_row);

}  // namespace lcdglyph::detail
