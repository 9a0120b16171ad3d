// Judges a Cyrillic or Greek screen on the Japanese ROM by the shapes that it shows, whatever the
// engine says of their rungs. Its lists of shapes are model-labelled.
#pragma once

#include "host/text/screen_encoding.hpp"

namespace lcdglyph::detail {

struct Verdict {
  /// It is wholly as typed or wholly in capitals, each letter has its own shape or a near one, and
  /// it does not mislead.
  bool clean = true;
  /// A letter could be taken for a number, or a unit for another. A replacement character cannot.
  bool misleads = false;
};

/// The ladders give each letter's own dots.
Verdict judge(const EncodedScreen& screen, Ladders& ladders);

}  // namespace lcdglyph::detail
