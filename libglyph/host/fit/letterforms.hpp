// What the fitter knows of the alphabet: which parts of a letter matter, and which are ornament.
//
// At five dots across, a stroke is either a whole dot long or gone. The outline cannot say which it
// should be: the bar of t is no longer than the tail of a. So the letters that hang on one small
// part have it drawn out, and those whose usual form needs more dots than there are take a plainer
// one, made from the same font's other letters. All of this moves strokes; none of it sets dots.
#pragma once

#include <functional>

#include "host/fit/stroke.hpp"
#include "host/fit/style.hpp"

namespace lcdglyph::detail {

/// A character's ink, set upright; blank if the font lacks it.
using Inker = std::function<Ink(char32_t)>;

struct Letterform {
  Skeleton strokes;
  Topology shape;
  Span height;                        ///< Of the ink.
  bool needs_long_descender = false;  ///< With a short one, p is o and y is v.
};

/// The strokes to draw for `ink`, which shows `letter` without any accent.
Letterform letterform(const Ink& ink, char32_t letter, const Style& style, const Inker& inker);

/// For an A that must carry a mark: in five rows a pointed one has no hole, and runs into the mark.
void round_apex(Letterform& form);

}  // namespace lcdglyph::detail
