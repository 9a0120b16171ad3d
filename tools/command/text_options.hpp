// The options of the subcommands that put text on a display.
#pragma once

#include "command.hpp"
#include "host/api/text_job.hpp"

namespace lcdglyph::detail {

Options display_options();
host::Display chosen_display(const Arguments& arguments);

/// The text, the display, and how the one is to be shown on the other.
Options text_options();
TextJob chosen_text_job(const Arguments& arguments);

}  // namespace lcdglyph::detail
