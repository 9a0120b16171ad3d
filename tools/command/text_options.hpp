// The options of the subcommands that put text on a display.
#pragma once

#include <functional>

#include "command.hpp"
#include "host/project/project.hpp"
#include "host/text/encoder.hpp"

namespace lcdglyph::detail {

Options display_options();
Display chosen_display(const Arguments& arguments);

/// The text, the display, and how the one is to be shown on the other.
Options text_options();

/// What those options ask for.
class TextJob {
 public:
  explicit TextJob(const Arguments& arguments);

  const Display& display() const { return project_.display; }
  Ladders& ladders() { return ladders_; }

  /// Encodes the text, and reports what there is to report. `after_piece` is called after each
  /// piece of the input, with whether all checks have passed so far.
  Exit run(const Encoder::ScreenHandler& handler,
           const std::function<void(bool passed)>& after_piece);

 private:
  const Arguments& arguments_;
  Project project_;  ///< Without --project, one that has only a display.
  Ladders ladders_;
};

}  // namespace lcdglyph::detail
