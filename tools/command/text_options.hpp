// The options of the subcommands that put text on a display.
#pragma once

#include <functional>

#include "command.hpp"
#include "host/text/encoder.hpp"

namespace lcdglyph::detail {

Options display_options();
Display chosen_display(const Arguments& arguments);

/// The text, the display, and how the one is to be shown on the other.
Options text_options();
Ladders chosen_ladders(const Arguments& arguments, const Display& display);

/// Encodes the text of the command line, and reports what there is to report. `after_piece` is
/// called after each piece of the input, with whether all checks have passed so far.
bool encode_text(const Arguments& arguments, const Display& display, Ladders& ladders,
                 const Encoder::ScreenHandler& handler, const std::function<void(bool passed)>& after_piece);

}  // namespace lcdglyph::detail
