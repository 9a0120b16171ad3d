// A screen as the firmware would show it.
#pragma once

#include "host/text/rendered_screen.hpp"

namespace lcdglyph::detail {

/// Has the real driver print the screen's text on the controller model, and reads the dots back.
/// A screen that has no size must be no wider than `cells_per_controller`.
RenderedScreen simulate(const EncodedScreen& screen, const Display& display);

}  // namespace lcdglyph::detail
