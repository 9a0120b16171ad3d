// Saying what did not come out as it was written.
#pragma once

#include <string>

#include "host/text/screen_encoding.hpp"
#include "host/text/word.hpp"

namespace lcdglyph::detail {

/// Why a character fell below `cgram`, and what shows instead:
/// `U+0144 ń is shown as "n" (similar): no slot is left for it`.
std::string explain(const Shown& shown, const EncodedScreen& screen, std::size_t row,
                    Ladders& ladders, const char* known_cause = nullptr);

/// The rung that a word has come to as a whole, before the engine shows its letters.
How rung_of(const Word& word);

/// For a word below `cgram`: `"温度" is read as "オンド" (similar)`.
std::string explain(const Word& word, const Ladders& ladders);

}  // namespace lcdglyph::detail
