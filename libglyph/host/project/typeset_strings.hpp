// The strings that firmware could not set itself: those with kanji, Hebrew, Arabic and the like.
#pragma once

#include "host/project/language_build.hpp"

namespace lcdglyph::detail {

/// Replaces the `text` and `sample` of each such string by its rows as they are to be shown. The
/// strings of one screen, or in a fixed header all, are set so that they can share the slots.
/// Throws if a dictionary is needed, and none is installed.
void typeset_strings(LanguageBuild& build, const Project& project, Ladders& ladders);

}  // namespace lcdglyph::detail
