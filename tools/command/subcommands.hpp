// Each subcommand is defined in the file of its name.
#pragma once

#include "command.hpp"

namespace lcdglyph::detail {

Command encode_command();
Command decode_command();
Command preview_command();
Command show_command();
Command font_command();
Command image_command();
Command convert_command();
Command rom_command();
Command generate_command();
Command check_command();

/// The whole command, with all of them.
Command program();

}  // namespace lcdglyph::detail
