// As much of C's preprocessor as one file can decide.
#pragma once

#include "host/format/lexer.hpp"

namespace lcdglyph::detail {

/// The tokens of a program, less the branches of #if that are surely dead. Macros are not expanded:
/// each comes first, as `const NAME = BODY;`.
///
/// A condition that depends on other files keeps its directives and all its branches; but only the
/// first if that leaves a bracket open, as two heads of one function do.
std::vector<Lexeme> preprocess(const Source& source);

}  // namespace lcdglyph::detail
