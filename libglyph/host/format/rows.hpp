// The ways in which programs with brackets write a row of dots.
#pragma once

#include "host/format/program.hpp"

namespace lcdglyph::detail {

/// Adds an item of a list, which is a number, an expression or a row of art; or else a fault.
void add_row(const Source& source, Lexemes item, const Constants& constants, NumberList& list);

/// Adds the bytes of neighbouring strings, unless they are mostly text.
void add_string_rows(Lexemes strings, NumberList& list);

/// The row in `{0, 1, 1, 1, 0}`.
std::optional<std::uint8_t> row_of_bits(Lexemes item);

/// The inside of an array, if that is what was pasted. Its commas may be missing too.
std::optional<NumberList> bare_rows(Lexemes tokens);

}  // namespace lcdglyph::detail
