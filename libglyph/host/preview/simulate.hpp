// A screen as the firmware would show it.
#pragma once

#include "host/preview/glass.hpp"

namespace lcdglyph::detail {

/// Has the real driver print the screen's text on the controller model, and reads the dots back.
/// Throws if the screen has no size and is wider than any display.
Glass simulate(const EncodedScreen& screen, const Display& display, Ladders& ladders);

}  // namespace lcdglyph::detail
