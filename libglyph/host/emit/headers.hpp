// The headers that `generate` writes.
#pragma once

#include <string>

#include "host/project/compiled_project.hpp"

namespace lcdglyph::detail {

/// C++11: a charset, and strings in UTF-8 for the engine.
std::string engine_header(const CompiledProject& compiled);

/// C99 that is also C++: ready character codes, and one set of glyphs for each language.
std::string fixed_header(const CompiledProject& compiled);

}  // namespace lcdglyph::detail
