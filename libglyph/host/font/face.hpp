// One face of a font file, as FreeType shows it: its characters, bitmaps and outlines.
#pragma once

#include <lcdglyph/error.hpp>
#include <string>
#include <utility>
#include <vector>

#include "host/base/files.hpp"
#include "host/fit/ink.hpp"
#include "host/font/charmap.hpp"

namespace lcdglyph::detail {

/// Takes an outline from ems to pixels.
struct Projection {
  Point scale;
  float slant = 0;  ///< The lean to take out: how far right a stem goes for each step up.
  Point shift = {};
};

/// One closed curve of an outline, in ems.
struct Contour {
  std::vector<Point> points;
  bool curved = false;
};

/// What draws a glyph throws if the glyph is damaged. Not for two threads at once.
class Face {
 public:
  /// `index` counts the faces of a collection, or the named styles of a variable font.
  Face(const File& file, int index);

  const Place& place() const { return place_; }

  /// Slips in the file that were read past. Each is given once.
  Diagnostics take_warnings() { return std::exchange(warnings_, {}); }

  bool has(char32_t character) const { return charmap_.contains(character); }

  /// The first `count` characters that it has, or all if there are fewer.
  std::u32string first_characters(std::size_t count) const;

  /// How many sizes of ready-made bitmaps it has.
  int strike_count() const { return face_->num_fixed_sizes; }
  bool has_outlines() const { return has_outlines_; }

  /// Blank if the strike leaves the character out.
  Ink bitmap(char32_t character, int strike) const;

  /// FreeType's own hinted rendering in black and white.
  Ink hinted(char32_t character, int pixels_per_em) const;

  /// The outline, unhinted. One that is many ems across is shrunk, to bound the work.
  Ink render(char32_t character, const Projection& projection) const;

  std::vector<Contour> contours(char32_t character) const;

 private:
  void open(int index);
  void choose(int index);
  bool find_outlines() const;
  FT_Outline& load_outline(char32_t character) const;
  Ink loaded_ink(char32_t character) const;
  void check(FT_Error error, char32_t character) const;

  Place place_;
  Diagnostics warnings_;
  std::string bytes_;
  FreeType freetype_;
  FT_Face face_ = nullptr;
  Charmap charmap_;
  bool has_outlines_ = false;
};

/// For a glyph that is only consulted: its being damaged is no fault until someone asks for it.
template <typename Load>
auto or_blank(const Load& load) -> decltype(load()) {
  try {
    return load();
  } catch (const Error&) {
    return {};
  }
}

}  // namespace lcdglyph::detail
