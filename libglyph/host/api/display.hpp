// The display that a job's options describe.
#pragma once

#include <lcdglyph/host/text.hpp>

#include "host/rom/display.hpp"

namespace lcdglyph::detail {

Display find_display(const host::Display& described, const host::Context& context,
                     Diagnostics& warnings);

}  // namespace lcdglyph::detail
