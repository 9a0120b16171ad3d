#include "host/font/pixel_grid.hpp"

#include <set>

namespace lcdglyph::detail {
namespace {

constexpr std::size_t grid_sample = 96;  ///< Characters, which takes in ASCII.
constexpr int most_lines = 64;           ///< A finer grid says nothing: all outlines are on one.
constexpr float grid_tolerance = 0.13F;  ///< Of a dot. Editors round coordinates to whole units.
constexpr int oversampling = 5;          ///< Pixels to a dot. Odd, so that one lies at its middle.
constexpr float most_lean = 0.05F;       ///< Of a side that counts as level or upright.
constexpr float rounding = 0.003F;       ///< In ems: three units of a usual font.
constexpr float largest_dot = 0.25F;     ///< In ems. No pixel font is under four dots high.
constexpr float most_unevenness = 1.5F;  ///< Between the sizes of dots; two joined would be 2.
constexpr float most_oblong = 1.9F;      ///< At 2, the strokes are two square dots thick.
constexpr float corner_slack = 0.3F;  ///< Of a dot, by which a corner may fall short of its line.

using Glyphs = std::vector<std::vector<Contour>>;

/// Letters if the face has them, since even a pixel font may have a smooth logo.
Glyphs sample_glyphs(const Face& face) {
  std::u32string characters = U"HAOSagsx0247";
  std::erase_if(characters, [&](char32_t character) { return !face.has(character); });
  Glyphs glyphs;
  for (const char32_t character :
       characters.size() > 2 ? characters : face.first_characters(grid_sample)) {
    glyphs.push_back(or_blank([&] { return face.contours(character); }));
  }
  return glyphs;
}

Box box_of(const Contour& contour) {
  Box box;
  for (const Point point : contour.points) box.include(point);
  return box;
}

bool is_square_cornered(const Contour& contour) {
  Point previous = contour.points.back();
  for (const Point point : contour.points) {
    const Point side{std::abs(point.x - previous.x), std::abs(point.y - previous.y)};
    if (std::min(side.x, side.y) > most_lean * std::max(side.x, side.y) + rounding) return false;
    previous = point;
  }
  return !contour.curved;
}

/// Whether every contour is one dot: the same size, and about as wide as high.
bool are_dots(const std::vector<Contour>& contours) {
  Span sizes;
  for (const Contour& contour : contours) {
    sizes.include(box_of(contour).x.size());
    sizes.include(box_of(contour).y.size());
  }
  return sizes.high < most_unevenness * sizes.low && sizes.high < largest_dot;
}

/// The widest step of which all the distances are multiples.
std::optional<float> common_step(const std::set<float>& distances) {
  if (distances.empty() || *distances.rbegin() <= 0) return std::nullopt;
  for (int lines = 1; lines <= most_lines; ++lines) {
    const float step = *distances.rbegin() / lines;
    const auto on_line = [&](float distance) {
      return std::abs(std::remainder(distance / step, 1.0F)) < grid_tolerance;
    };
    if (std::ranges::all_of(distances, on_line)) return step;
  }
  return std::nullopt;
}

struct Grid {
  Point pitch;  ///< In ems.
  bool dotted;  ///< Whether the landmarks are the middles of dots, not their corners.
};

/// The points of a glyph that lie on the grid's crossings.
std::vector<Point> landmarks(const std::vector<Contour>& contours, bool dotted) {
  std::vector<Point> points;
  for (const Contour& contour : contours) {
    if (dotted) {
      points.push_back(box_of(contour).middle());
    } else {
      points.insert(points.end(), contour.points.begin(), contour.points.end());
    }
  }
  return points;
}

std::optional<Grid> find_grid(const Glyphs& glyphs) {
  std::vector<Contour> all;
  for (const auto& contours : glyphs) all.insert(all.end(), contours.begin(), contours.end());
  const bool dotted = are_dots(all);
  if (!dotted && !std::ranges::all_of(all, is_square_cornered)) return std::nullopt;

  std::set<float> across;
  std::set<float> down;
  for (const auto& contours : glyphs) {
    const std::vector<Point> points = landmarks(contours, dotted);
    for (const Point point : points) {
      across.insert(std::abs(point.x - points.front().x));
      down.insert(std::abs(point.y - points.front().y));
    }
  }
  std::set<float> both = across;
  both.insert(down.begin(), down.end());
  const auto square = common_step(both);
  const auto wide = common_step(across);
  const auto high = common_step(down);
  // Dots may be oblong, but a face that is two dots thick one way has square ones.
  if (wide && high && std::max(*wide, *high) < most_oblong * std::min(*wide, *high))
    return Grid{{*wide, *high}, dotted};
  if (square) return Grid{{*square, *square}, dotted};
  return std::nullopt;
}

/// Renders a glyph large with its grid on whole pixels, and looks at the middle of each dot.
Ink read_dots(const Face& face, char32_t character, const Grid& grid) {
  const std::vector<Point> points = landmarks(face.contours(character), grid.dotted);
  if (points.empty()) return {};
  // Where a corner of its dots lies, less the nearest whole number of dots. Half a dot goes up and
  // left.
  const auto offset = [&](float position, float pitch) {
    const float corner = position / pitch - (grid.dotted ? 0.5F : 0);
    return corner - std::floor(corner + corner_slack);
  };
  const Point shift{offset(points.front().x, grid.pitch.x), offset(points.front().y, grid.pitch.y)};
  const Ink large = face.render(
      character,
      {{oversampling / grid.pitch.x, oversampling / grid.pitch.y}, 0, shift * -oversampling});

  Ink ink = Ink::around(large.left / oversampling - 1, large.top / oversampling - 1,
                        large.width / oversampling + 3, large.height / oversampling + 3);
  for (int i = 0; i < ink.size(); ++i) ink.pixels[i] = large.at(ink.centre(i) * oversampling);
  return ink;
}

}  // namespace

std::optional<DotSource> pixel_font_dots(const Face& face) {
  const std::optional<Grid> grid = find_grid(sample_glyphs(face));
  if (!grid) return std::nullopt;
  return [&face, grid = *grid](char32_t character) { return read_dots(face, character, grid); };
}

}  // namespace lcdglyph::detail
