// The proportions that all the letters of a face share.
#pragma once

#include "host/fit/ink.hpp"

namespace lcdglyph::detail {

/// In pixels.
struct Style {
  float em = 0;
  float cap_height = 0;
  float x_height = 0;
  float stem = 0;     ///< The thickness of an upright stroke.
  float bar = 0;      ///< The thickness of a level one.
  float serif = 0;    ///< How far a serif stands out from its stem; 0 for none.
  float breadth = 0;  ///< Between the middles of a small letter's two stems.

  /// For what is not a letter, where a short stroke is no ornament.
  Style without_serifs() const {
    Style bare = *this;
    bare.serif = 0;
    return bare;
  }
};

/// Letters of plain shape, set upright. One that the face lacks is blank, and is guessed at.
struct Specimens {
  Ink capital;    ///< Two stems and a bar, as H.
  Ink flat;       ///< A small letter with a flat top, as z.
  Ink two_stems;  ///< A small letter on two stems, as n.
};

Style measure_style(const Specimens& specimens, float em);

/// How far the first stem of a capital such as H goes right for each step up.
float measure_slant(const Ink& capital);

}  // namespace lcdglyph::detail
