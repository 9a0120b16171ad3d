// Options that mean the same in every subcommand that has them.
#pragma once

#include <lcdglyph/cell.hpp>
#include <lcdglyph/host/context.hpp>

#include "command.hpp"

namespace lcdglyph::detail {

std::string spell_flag(std::string_view name, std::string_view value);

/// Has the encoding that was given, spells options as flags, and notes each input.
host::Context context_of(const Arguments& arguments);

/// The file that -i names, or "-" unless that would wait unasked at a terminal.
std::filesystem::path chosen_input(const Arguments& arguments);

Option cell_option();
std::optional<Cell> chosen_cell(const Arguments& arguments);

Option encoding_option();

}  // namespace lcdglyph::detail
