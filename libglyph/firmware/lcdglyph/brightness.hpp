// How bright a vacuum fluorescent display is.
#pragma once

#include <stdint.h>

namespace lcdglyph {

/// The values are BR1 and BR0 of the PT6314's Function Set.
enum class Brightness : uint8_t { full, three_quarters, half, quarter };

}  // namespace lcdglyph
