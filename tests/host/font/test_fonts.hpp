// Fonts for the tests: those of Debian's packages, and small ones made on the spot.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "host/font/font.hpp"

namespace lcdglyph::detail {

/// A font under /usr/share/fonts.
File installed(const std::string& name);

Pattern drawn(const Font& font, char32_t character);

/// The warnings from drawing some characters, one a line.
std::string warnings_for(const Font& font, std::u32string_view characters);

/// A font that has these bytes.
Font font_of(std::string_view bytes, const FontOptions& options = {});

struct BdfGlyph {
  int code;
  std::string box;   ///< Width, height, left and bottom, as BBX has them.
  std::string rows;  ///< In hex, with spaces between.
};

std::string bdf_font(const std::vector<BdfGlyph>& glyphs, const std::string& registry = "ISO10646",
                     const std::string& encoding = "1");

/// Corners in a 1000-unit em, y upwards: clockwise for ink and the other way for a hole.
using Polygon = std::vector<std::pair<int, int>>;
using Outline = std::vector<Polygon>;

Polygon block(int left, int bottom, int width, int height);

struct TrueType {
  std::map<char16_t, Outline> glyphs;
  std::vector<Pattern> strike = {};  ///< Bitmaps at 8 pixels an em, for the first so many glyphs.
  bool symbol = false;               ///< Whether its character map is Microsoft's symbol one.

  std::string bytes() const;
};

}  // namespace lcdglyph::detail
