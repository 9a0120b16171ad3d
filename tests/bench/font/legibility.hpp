// A score for the legibility of dot patterns. It is a proxy: it was not checked on people, and it
// is blind to uneven size and baseline. It forgives reading one of these as another, unless their
// dots are the same: 0 O o, 1 l I, 3 З, 9 g, 6 б, and a small letter that is shaped as its capital.
#pragma once

#include <array>

#include "host/fit/ink.hpp"
#include "references.hpp"

namespace lcdglyph::detail {

/// The digits and the Latin and Russian letters: 128 in all.
std::u32string scored_characters();

struct Verdict {
  char32_t misread_as = 0;  ///< The nearest reference glyph, if it is another character's.
  bool blank = false;
  bool collides = false;  ///< Another character of its alphabet has these dots on these rows.
  bool broken = false;    ///< No designer gave it this number of pieces and holes.
  bool blotted = false;   ///< It has two more solid 2x2 blocks than any designer gave it.

  bool clean() const { return misread_as == 0 && !blank && !collides && !broken && !blotted; }
};

class Judge {
 public:
  Judge();

  /// The font must have all the scored characters.
  Verdict verdict(char32_t character, const Shapes& font) const;

 private:
  struct Traits {
    explicit Traits(const Shape& shape);

    /// Links in four directions and the dots themselves, stretched to 5x7 and blurred.
    std::array<double, 5 * 7 * 5> look{};
    Topology topology;
    int blocks = 0;
  };

  std::multimap<char32_t, Traits> references_;
};

}  // namespace lcdglyph::detail
