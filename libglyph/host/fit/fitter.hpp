// Fits the outlines of one face to the cell.
//
// A hinted rendering shrinks the ink and hopes. At five dots across, a designer draws the strokes
// instead, one dot thick, and moves them until each lies on a line of dots. So does this:
//
//   style        measures the face once: its heights, stem, serifs and slant
//   accents      takes marks off a letter, and makes room for their fixed dots
//   skeleton     thins the ink to pen strokes, without serifs or the blots at their joints
//   letterforms  draws out the small parts that a letter hangs on, and drops mere ornament
//   frame        picks the columns, and the rows from the font's zones, so that heights are even
//   bending      proposes ways to bend each axis that bring stems and bars onto lines
//   mismatch     finds the best dots for one such placing
//   search       tries the placings, and holds the dots to the glyph's pieces, holes and symmetry
//   solid        takes the place of all that for a filled shape
//   icon         draws a private-use character by its strokes or as a solid, as large as it can be
//
// Each glyph yields a ranked list of drawings, and takes the first that none of its rivals has.
// The rivals are fixed by its alphabet, not by the request, so a pattern never depends on its
// company.
#pragma once

#include <exception>
#include <map>
#include <optional>
#include <string_view>

#include "host/fit/drawing.hpp"
#include "host/fit/letterforms.hpp"

namespace lcdglyph::detail {

class Fitter {
 public:
  /// The inker is called by one thread at a time. No drawing goes below `last_row`.
  Fitter(Inker inker, const Style& style, int last_row)
      : inker_(std::move(inker)), style_(style), last_row_(last_row) {}

  /// Throws what the inker throws for one of these characters.
  std::vector<Dots> fit(std::u32string_view characters, unsigned threads);

 private:
  struct Glyph {
    std::u32string rivals;
    Drawings drawings;  ///< Until one is chosen.
    std::optional<Dots> chosen;
    std::exception_ptr failure;
  };

  void enlist(char32_t character, std::u32string& undrawn);
  Drawings draw(char32_t character, const Inker& ink) const;
  void draw_all(const std::u32string& characters, unsigned threads);
  Dots choose(char32_t character);

  Inker inker_;
  Style style_;
  int last_row_;
  std::map<char32_t, Glyph> glyphs_;
};

}  // namespace lcdglyph::detail
