// How accents are drawn. Nothing of a font's own accent survives in two rows, so each mark has
// fixed dots, those that the built-in font gives it.
#pragma once

#include <string_view>

#include "host/pattern/dots.hpp"

namespace lcdglyph::detail {

/// All start on row 0. A form that a mark lacks is blank.
struct MarkForms {
  Dots usual = 0;
  Dots flat = 0;    ///< One row, on a capital of six.
  Dots nested = 0;  ///< Between the arms of a capital of six rows that is open at the top.
  Dots spare = 0;   ///< For when the usual one would be lost, or a rival has it.
};

/// For the combining marks above a letter, from the lowest up. Blank if they have no fixed dots.
MarkForms mark_forms(std::u32string_view marks);

}  // namespace lcdglyph::detail
