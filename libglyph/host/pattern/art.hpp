// Text art, the format of everything in fonts/ that has dots:
//
//     baseline: 6         // Properties come first.
//
//     Ж      heart        // A block: a line of names, then rows of five dots, side by side.
//     #.#.#  .....
//     .###.  .#.#.
//     ...
//
// A block of up to eight rows is 5x8, and of nine to eleven 5x10; missing rows are blank.
// Other people draw with `*` or `X`, or with 1 and 0: a text may use any one such pair of symbols.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "host/base/source.hpp"
#include "host/pattern/pattern.hpp"

namespace lcdglyph::detail {

/// The views point into the `Source`, which gives their places.
struct Art {
  struct Drawing {
    std::string_view name;  ///< Empty where a block has no line of names.
    Pattern pattern;
  };

  std::map<std::string_view, std::string_view> properties;
  std::vector<Drawing> drawings;
};

/// Throws at a property that is not among `known_properties`.
Art parse_art(const Source& source, const std::vector<std::string>& known_properties);

/// The drawings, with characters named "U+0416" and the nameless "glyph0", "glyph1" and so on.
Patterns named_patterns(const Art& art);

/// Reads "#.#.#", "* * *", "X_X_X", "10101" or "00010101".
std::optional<std::uint8_t> drawn_row(std::string_view dots);

/// "#.#.#".
std::string art_row(std::uint8_t row);

/// One block: the names, then `rows` rows (0 for all that the tallest cell has).
std::string art_block(std::span<const NamedPattern> patterns, int rows = 0);

/// Binary literals are the clearer, but neither C99 nor C++11 has them.
enum class Radix { binary, hex };

/// A line of source code for each row, such as "  0b10101,  // #.#.#".
std::string dot_rows(const Pattern& pattern, Radix radix, std::string_view indent = "  ",
                     std::string_view comment = "//");

}  // namespace lcdglyph::detail
