// The command line, read with CLI11.
#pragma once

#include "command.hpp"

namespace lcdglyph::detail {

/// Runs the subcommand that the arguments name, or prints the help or the version.
Exit parse_and_run(const Command& program, const std::vector<std::string>& words);

}  // namespace lcdglyph::detail
