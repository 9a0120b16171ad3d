// The shape of an icon, without its shading.
#pragma once

#include "host/fit/ink.hpp"
#include "host/image/ink.hpp"

namespace lcdglyph::detail {

/// Black and white, cropped to the drawing, at the size that `draw_icon` wants; blank if there is
/// no drawing. `ink` is what `ink_of` gave for the picture.
Ink icon_ink(const Picture& picture, const InkMap& ink);

}  // namespace lcdglyph::detail
