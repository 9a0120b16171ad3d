// The output of every subcommand that gives patterns.
#pragma once

#include "command.hpp"
#include "host/format/formats.hpp"

namespace lcdglyph::detail {

/// --format and -o.
Options pattern_output_options();

/// Writes in the format that --format names, or else that of the extension of -o, or else as art.
/// Codes that the format has no room for go to standard error.
void write_patterns(const Arguments& arguments, const Patterns& patterns,
                    const CellCodes& codes = {});

}  // namespace lcdglyph::detail
