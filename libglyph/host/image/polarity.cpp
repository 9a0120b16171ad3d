// Dark on light is the custom, so light is ink only on evidence.
//
// A glyph fills its cell to the edges, and a battery holds most of the area and the border, so
// neither tells the ground. Instead each habit of glyphs gives one vote to the tone that shows more
// of it, and light needs a majority.
//
// In a larger picture the ground holds most of the area, the border and, above all, the bottom row
// and the corners. But dark that is a mere frame, or that stops short of the corners, is a drawing.
#include "host/image/polarity.hpp"

#include <array>
#include <bit>

#include "host/image/shades.hpp"
#include "host/pattern/dots.hpp"

namespace lcdglyph::detail {
namespace {

constexpr int last_column = all_columns.last;

/// How much some dots show of each habit of glyphs.
std::array<int, 6> glyph_habits(Dots dots, int rows) {
  const auto full = [&](Lines x, Lines y) -> int { return (rectangle(x, y) & ~dots) == 0; };
  const auto free = [&](Lines x, Lines y) -> int { return (rectangle(x, y) & dots) == 0; };
  const int last_row = rows - 1;
  int thin = 1;  // No four dots make a square.
  int bars = 0;
  for (int y = 0; y < rows; ++y) {
    bars += full(all_columns, {y, y});
    for (int x = 0; x < last_column && y < last_row; ++x) thin &= 1 - full({x, x + 1}, {y, y + 1});
  }
  int stems = 0;
  int free_sides = 0;
  int free_corners = 0;
  for (const Lines side : {Lines{0, 0}, Lines{last_column, last_column}}) {
    stems += full(side, {1, last_row});
    free_sides += free(side, {0, last_row});
    free_corners += free(side, {0, 0}) + free(side, {last_row, last_row});
  }
  const int free_cursor_row = free(all_columns, {last_row, last_row});
  return {thin, bars, stems, free_sides, free_corners, free_cursor_row};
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

/// By how many votes light is the ink of a cell.
int lead_of_light(Dots light, Dots dark, int rows) {
  const auto of_light = glyph_habits(light, rows);
  const auto of_dark = glyph_habits(dark, rows);
  int lead = 0;
  for (std::size_t i = 0; i < of_light.size(); ++i) {
    lead += (of_light[i] > of_dark[i] ? 1 : 0) - (of_light[i] < of_dark[i] ? 1 : 0);
  }
  return lead;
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

  /// From 0 to 1: how much the dark tone looks like the ground. The area and the bottom row, which
  /// drawings stand above, have three quarters of the say; a frame can take the border and corners.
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
  constexpr int margin_votes = 3;  // Half as many as a cell has.
  int lead = !grid.margin ? 0 : luma(*grid.margin) < split ? margin_votes : -margin_votes;
  Share light_share;
  for (int top = 0; top + grid.rows <= dots.height(); top += grid.rows) {
    for (int left = 0; left + cell_width <= dots.width(); left += cell_width) {
      const Dots light = dots_where(
          grid.rows, [&](int x, int y) { return luma(dots.at(left + x, top + y)) >= split; });
      const Dots dark = rectangle(all_columns, {0, grid.rows - 1}) & ~light;
      if (light == 0 || dark == 0 || is_halved(light, dark, grid.rows)) continue;
      lead += lead_of_light(light, dark, grid.rows);
      light_share.part += std::popcount(light);
      light_share.whole += cell_width * grid.rows;
    }
  }
  // Where one vote would change the result, it is in doubt unless the ink is plainly the lesser.
  constexpr double plainly_lesser = 0.4;
  const double ink_share = lead > 0 ? light_share.value() : 1 - light_share.value();
  return {.light_ink = lead > 0, .close = (lead == 0 || lead == 1) && ink_share > plainly_lesser};
}

Polarity picture_polarity(const Picture& picture, int split, bool plain_dark) {
  constexpr double close_vote = 0.05;
  constexpr double plain_vote = 0.62;     // Well over half, since dark on light is the custom.
  constexpr double photo_vote = 0.9;      // A dark photograph should not become a negative.
  constexpr double largest_frame = 0.35;  // Of the area.
  constexpr double least_outline = 0.75;  // Of the border.
  const Darkness dark(picture, split);
  const double lead = dark.vote() - (plain_dark ? plain_vote : photo_vote);
  if (lead <= 0) return {.light_ink = false, .close = lead > -close_vote};
  const bool is_frame = dark.area.value() < largest_frame;
  const bool is_outline = dark.border.value() > least_outline && dark.corners.value() <= 0.5;
  if (is_frame || is_outline) return {.light_ink = false, .close = true};
  return {.light_ink = true, .close = lead < close_vote || dark.area.value() < 0.5};
}

}  // namespace lcdglyph::detail
