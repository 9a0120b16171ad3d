// BDF fonts whose glyphs fit a cell, with their encodings. Larger fonts are for host/font.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "host/base/source.hpp"
#include "host/pattern/pattern.hpp"

namespace lcdglyph::detail {

struct BdfGlyph {
  std::string name;
  int encoding = -1;  ///< Negative for none.
  Pattern pattern;

  bool operator==(const BdfGlyph&) const = default;
};

struct BdfFont {
  std::string family = "Patterns";
  bool unicode =
      true;  ///< False where the encodings are a ROM's codes, or of another character set.
  int baseline = usual_baseline;
  std::vector<BdfGlyph> glyphs;
};

/// `comments` is whole lines that start with "COMMENT".
std::string to_bdf(const BdfFont& font, std::string_view comments = "");

/// The top of the font is the top of the cell. Throws at a dot that falls outside it.
BdfFont parse_bdf(const Source& source);

}  // namespace lcdglyph::detail
