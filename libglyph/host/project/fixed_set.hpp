// For firmware without the engine: one set of glyphs for a whole language, and ready codes.
#pragma once

#include "host/project/fit_checker.hpp"

namespace lcdglyph::detail {

/// The most slots that a fixed set can use. Code 00 would end a C string, so slot 0 goes by its
/// second code, 08; on a ROM that has a glyph there, it stays empty.
int fixed_slot_count(const Display& display);

/// Plans the slots as if all of the build were one screen, judges each item by that plan,
/// and replaces its `text` with character codes.
void fix_glyphs(LanguageBuild& build, const Display& display, const CompiledCharset& compiled,
                FitChecker& checker);

}  // namespace lcdglyph::detail
