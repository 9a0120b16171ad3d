// Options that mean the same in every subcommand that has them.
#pragma once

#include <lcdglyph/cell.hpp>
#include <string_view>

#include "command.hpp"
#include "host/base/text_input.hpp"

namespace lcdglyph::detail {

/// The file that -i names, or "-" unless that would wait unasked at a terminal.
std::string chosen_input(const Arguments& arguments);

Option output_option();
/// The file that -o names, or "-".
std::string output_path(const Arguments& arguments);
/// What --format names; or the format that is named as the extension of -o is; or the first.
std::string chosen_format(const Arguments& arguments, const std::vector<std::string>& formats);
/// Writes a whole result there.
void write_result(const Arguments& arguments, std::string_view bytes);

Option cell_option();
Cell chosen_cell(const Arguments& arguments);

Option encoding_option();
Encoding chosen_encoding(const Arguments& arguments);
/// The same for a file beside the main input, such as a ROM or a font, which may well be UTF-8.
Encoding side_encoding(const Arguments& arguments);

}  // namespace lcdglyph::detail
