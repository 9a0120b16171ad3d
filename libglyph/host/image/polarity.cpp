// Dark on light is the custom, so light is ink only on evidence.
//
// A glyph fills its cell to the edges, and a battery holds most of the area and the border, so
// neither tells the ground. Instead each tone is scored as if it were the glyph, and light must win
// by a margin. The weights are rounded from a logistic fit to the built-in font, the ROMs and
// full-height icons, in both polarities; ten points make a reading about three times as likely.
//
// In a larger picture the ground holds most of the area, the border and, above all, the bottom row
// and the corners. But dark that is a mere frame, or that stops short of the corners, is a drawing.
#include "host/image/polarity.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "host/image/shades.hpp"
#include "host/pattern/dots.hpp"

namespace lcdglyph::detail {
namespace {

// Points for what glyphs tend to have, and against what they seldom do.
constexpr int free_cursor_row_points = 28;
constexpr int thin_points = 15;  ///< No four dots make a square.
constexpr int bar_points = 13;
constexpr int side_stem_points = 8;
constexpr int free_side_points = 4;
constexpr int dot_points = -1;  ///< Twice for one that is part of a square.
constexpr int piece_points = -8;
constexpr int top_corner_points = -11;
constexpr int rim_only_points = -16;
constexpr int margin_points = 40;  ///< The other tone goes on around the cell.

constexpr int custom_points = 12;  ///< The start that dark has, in each cell.
constexpr int close_points = 15;

/// With more dots than this, a free bottom row may as well be the foot of an outline.
constexpr int most_letter_dots = 22;

constexpr int last_column = cell_width - 1;
constexpr Lines all_columns{0, last_column};

int count_in_squares(Dots dots, int rows) {
  Dots squares = 0;
  for (int y = 0; y + 1 < rows; ++y) {
    for (int x = 0; x < last_column; ++x) {
      const Dots square = rectangle({x, x + 1}, {y, y + 1});
      if ((dots & square) == square) squares |= square;
    }
  }
  return std::popcount(squares);
}

int glyph_likeness(Dots dots, int rows) {
  const int count = std::popcount(dots);
  const int thick = count_in_squares(dots, rows);
  int points = dot_points * (count + thick) + piece_points * topology(dots).pieces;
  if (thick == 0) points += thin_points;
  if (row_of(dots, rows - 1) == 0 && count <= most_letter_dots) points += free_cursor_row_points;
  if ((dots & rectangle({1, last_column - 1}, {1, rows - 2})) == 0) points += rim_only_points;
  for (int y = 0; y < rows; ++y) points += row_of(dots, y) == row_mask ? bar_points : 0;
  for (const int x : {0, last_column}) {
    const Dots stem = rectangle({x, x}, {1, rows - 1});
    if ((dots & stem) == stem) points += side_stem_points;
    if ((dots & rectangle({x, x}, {0, rows - 1})) == 0) points += free_side_points;
    if ((dots & dot_at(x, 0)) != 0) points += top_corner_points;
  }
  return points;
}

/// Whether one straight line parts the tones, as in a bar graph, so that either may be the bar.
bool is_halved(Dots light, Dots dark, int rows) {
  const auto is_tone = [&](Dots part) { return part == light || part == dark; };
  for (int x = 0; x < last_column; ++x) {
    if (is_tone(rectangle({0, x}, {0, rows - 1}))) return true;
  }
  for (int y = 0; y + 1 < rows; ++y) {
    if (is_tone(rectangle(all_columns, {0, y}))) return true;
  }
  return false;
}

/// By how many points light is the likelier ink in a cell.
int lead_of_light(Dots light, int rows) {
  const Dots dark = rectangle(all_columns, {0, rows - 1}) & ~light;
  if (light == 0 || dark == 0) return 0;
  const int lead = glyph_likeness(light, rows) - glyph_likeness(dark, rows);
  return (is_halved(light, dark, rows) ? std::min(lead, 0) : lead) - custom_points;
}

Dots light_dots(const Picture& dots, int split, int left, int top, int rows) {
  Dots light = 0;
  for (int y = 0; y < rows; ++y) {
    for (int x = 0; x < cell_width; ++x) {
      if (luma(dots.at(left + x, top + y)) >= split) light |= dot_at(x, y);
    }
  }
  return light;
}

/// How much of each part of a picture is dark.
struct Darkness {
  Darkness(const Picture& picture, int split) {
    for (int y = 0; y < picture.height(); ++y) {
      for (int x = 0; x < picture.width(); ++x) {
        const bool dark = luma(picture.at(x, y)) < split;
        const bool at_side = x == 0 || x == picture.width() - 1;
        const bool at_end = y == 0 || y == picture.height() - 1;
        area.add(dark);
        if (at_side || at_end) border.add(dark);
        if (at_side && at_end) corners.add(dark);
        if (y == picture.height() - 1) bottom.add(dark);
      }
    }
  }

  /// From 0 to 1: how much the dark tone looks like the ground.
  double vote() const {
    return 0.4 * area.value() + 0.1 * border.value() + 0.35 * bottom.value() +
           0.15 * corners.value();
  }

  Share area;
  Share border;
  Share bottom;
  Share corners;
};

}  // namespace

Polarity glyph_polarity(const Picture& dots, int split, const GlyphGrid& grid) {
  int lead = !grid.margin ? 0 : luma(*grid.margin) < split ? margin_points : -margin_points;
  for (int top = 0; top + grid.rows <= dots.height(); top += grid.rows) {
    for (int left = 0; left + cell_width <= dots.width(); left += cell_width) {
      lead += lead_of_light(light_dots(dots, split, left, top, grid.rows), grid.rows);
    }
  }
  return {.light_ink = lead > 0, .close = std::abs(lead) < close_points};
}

Polarity picture_polarity(const Picture& picture, int split, bool plain_dark) {
  constexpr double close_vote = 0.05;
  const double needed = plain_dark ? 0.62 : 0.9;  // A dark photograph should not become a negative.
  const Darkness dark(picture, split);
  const double lead = dark.vote() - needed;
  if (lead <= 0) return {.light_ink = false, .close = lead > -close_vote};
  const bool is_frame = dark.area.value() < 0.35;
  const bool is_outline = dark.border.value() > 0.75 && dark.corners.value() <= 0.5;
  if (is_frame || is_outline) return {.light_ink = false, .close = true};
  return {.light_ink = true, .close = lead < close_vote || dark.area.value() < 0.5};
}

}  // namespace lcdglyph::detail
