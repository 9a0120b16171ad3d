// Constant expressions in whole numbers, as in a row of a pattern or after #if.
#pragma once

#include <map>

#include "host/format/lexer.hpp"

namespace lcdglyph::detail {

/// A number, unless it cannot be known from this file alone.
using Constant = std::optional<std::int64_t>;
using Constants = std::map<std::string_view, Constant>;

/// Knows casts to a byte, `defined`, `_BV`, `bit`, and C's operators except `/`, `%` and `?:`.
Constant evaluate(Lexemes tokens, const Constants& constants);

}  // namespace lcdglyph::detail
