// The syntax of BDF, for fonts of any size; and the patterns of those that fit a cell.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "host/base/source.hpp"
#include "host/pattern/pattern.hpp"

namespace lcdglyph::detail {

/// Width, height, and the lower left corner as seen from the origin.
struct BdfBox {
  int width = 0;
  int height = 0;
  int left = 0;
  int bottom = 0;

  int top() const { return bottom + height; }
  bool operator==(const BdfBox&) const = default;
};

struct BdfChar {
  std::string name;
  int encoding = -1;  ///< Negative for none.
  BdfBox box = {};
  std::string bitmap = {};  ///< A line of hex for each row of the box, in whole bytes.
  int line = 0;             ///< Where it was read.
};

struct BdfFont {
  std::string foundry = {};
  std::string family = {};
  std::string registry = {};  ///< With `encoding`, the character set: "ISO8859" and "2".
  std::string encoding = {};
  BdfBox bounds = {};
  int bits_per_dot = 1;
  std::vector<BdfChar> glyphs = {};
};

/// Whether the bytes start as a BDF font does, in any encoding of Unicode.
bool is_bdf(std::string_view bytes);

/// Many fonts leave out CHARS or ENDFONT, which only gets a warning. A slip in a bitmap throws.
BdfFont parse_bdf(const Source& source, Diagnostics& warnings);

/// `comments` is whole lines that start with "COMMENT".
std::string to_bdf(const BdfFont& font, std::string_view comments = "");

/// A font for `add_pattern`, as yet empty. `baseline` is the lowest row of a capital letter.
BdfFont cell_font(std::string family, std::string registry, int baseline);
void add_pattern(const NamedPattern& named, int encoding, BdfFont& font);

/// The top of the font is the top of the cell. Throws if a dot falls outside it.
Pattern cell_pattern(const BdfFont& font, const BdfChar& glyph, const std::string& file);

}  // namespace lcdglyph::detail
