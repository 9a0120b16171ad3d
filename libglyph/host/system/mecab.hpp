// MeCab, the analyser of Japanese. It is not linked, so that nobody else needs it installed.
#pragma once

#include "host/base/morpheme.hpp"

namespace lcdglyph::detail {

/// Loads the library and its IPA dictionary when it is first called. Use it from one thread.
Analyser mecab_analyser();

}  // namespace lcdglyph::detail
