// Saying what did not come out as it was written.
#pragma once

#include <string>

#include "host/text/screen_encoding.hpp"

namespace lcdglyph::detail {

/// Why a character fell below `cgram`, and what shows instead:
/// `U+0144 ń is shown as "n" (similar): no slot is left for it`.
std::string explain(const Shown& shown, const EncodedScreen& screen, std::size_t row,
                    Ladders& ladders);

/// A warning for a character of a right-to-left or joining script.
std::string explain_shaping(char32_t character);

}  // namespace lcdglyph::detail
