#include "host/fit/solid.hpp"

#include <array>

#include "host/fit/coverage.hpp"

namespace lcdglyph::detail {
namespace {

constexpr int capital_rows = usual_baseline + 1;

/// Pixels to a dot: as for capitals, unless the shape must shrink to fit.
float pitch_of(const Box& box, const Style& style) {
  return std::max(
      {style.cap_height / capital_rows, box.x.size() / cell_width, box.y.size() / capital_rows});
}

/// The length of the outline, along the edges of pixels.
int perimeter(const Ink& ink) {
  int edges = 0;
  for (int i = ink.width; i < ink.size(); ++i) {
    edges += (ink.pixels[i] != ink.pixels[i - 1]) + (ink.pixels[i] != ink.pixels[i - ink.width]);
  }
  return edges;
}

bool is_own_mirror_image(const Ink& ink, const Box& box) {
  int unmatched = 0;
  for (int i = 0; i < ink.size(); ++i) {
    const Point point = ink.centre(i);
    unmatched += ink.pixels[i] != 0 && !ink.at(Point{2 * box.x.middle() - point.x, point.y});
  }
  return unmatched * 20 < ink.area();
}

/// Whether one side of a shape would hold water so deep, were it on top.
bool has_notch(int length, int thickness, int depth, const auto& inked) {
  int rim = thickness;  // How far down the highest point so far is.
  int floor = 0;        // And the lowest since then that is deep enough.
  for (int along = 0; along < length; ++along) {
    int down = 0;
    while (down < thickness && !inked(along, down)) ++down;
    if (down <= floor - depth) return true;
    if (down >= rim + depth) floor = std::max(floor, down);
    rim = std::min(rim, down);
  }
  return false;
}

/// For the top, bottom, left and right. They are what tells a heart from a shield.
std::array<bool, 4> notches(int width, int height, int depth, const auto& inked) {
  return {has_notch(width, height, depth, inked),
          has_notch(width, height, depth, [&](int x, int y) { return inked(x, height - 1 - y); }),
          has_notch(height, width, depth, [&](int y, int x) { return inked(x, y); }),
          has_notch(height, width, depth, [&](int y, int x) { return inked(width - 1 - x, y); })};
}

/// What a drawing should keep of the shape.
struct Silhouette {
  Topology topology;
  std::array<bool, 4> notches;
};

/// Some lines of dots laid over the ink along one axis.
struct Slicing {
  Lines lines;
  Span pixels;
  float cost;

  /// The middle of what a line covers, so that an edge near its border does not count.
  Span slice(int line) const {
    const float pitch = pixels.size() / (lines.steps() + 1);
    const float low = pixels.low + (line - lines.first) * pitch;
    return {low + 0.1F * pitch, low + 0.9F * pitch};
  }
};

/// Sizes near the natural one, around the line `middle`, with each edge also moved in and out.
std::vector<Slicing> slicings(Span pixels, float pitch, float middle, int room, bool symmetric) {
  constexpr std::array insets = {0.0F, 0.2F, -0.3F};
  const float natural = std::max(1.0F, pixels.size() / pitch);
  std::vector<Slicing> found;
  for (int count = 1; count <= room; ++count) {
    const float change = count - natural;
    if (change < -0.8F || change > 1.3F) continue;
    const int first = std::clamp(static_cast<int>(std::floor(middle - (count - 1) / 2.0F + 0.49F)),
                                 0, room - count);
    const float step = pixels.size() / count;
    for (const float low : insets) {
      for (const float high : insets) {
        if (symmetric && low != high) continue;
        const float cost = 0.03F * change * change +
                           0.04F * (std::abs(low) + std::abs(high) + std::abs(low - high));
        found.push_back({{first, first + count - 1},
                         {pixels.low + low * step, pixels.high - high * step},
                         cost});
      }
    }
  }
  return found;
}

using Greys = std::array<std::array<float, cell_width>, capital_rows>;

Greys greys_of(const Coverage& coverage, const Slicing& columns, const Slicing& rows,
               bool symmetric) {
  Greys greys{};
  const auto [first, last] = columns.lines;
  for (int y = rows.lines.first; y <= rows.lines.last; ++y) {
    for (int x = first; x <= last; ++x) {
      const float share = coverage.of(columns.slice(x), rows.slice(y));
      greys[y][x] += share / 2;
      greys[y][symmetric ? first + last - x : x] += share / 2;
    }
  }
  return greys;
}

/// Costs the grey that is lost, on average.
Drawing threshold(const Greys& greys, Lines columns, Lines rows, float level) {
  Drawing drawing;
  for (int y = rows.first; y <= rows.last; ++y) {
    for (int x = columns.first; x <= columns.last; ++x) {
      if (greys[y][x] > level) drawing.dots |= dot_at(x, y);
      drawing.cost += greys[y][x] > level ? 1 - greys[y][x] : greys[y][x];
    }
  }
  drawing.cost /= (columns.steps() + 1) * (rows.steps() + 1);
  return drawing;
}

float loss_of_shape(Dots dots, const Silhouette& wanted, Lines columns, Lines rows) {
  if (dots == 0) return 1;
  const Topology drawn = topology(dots);
  const auto drawn_notches = notches(cell_width, capital_rows, 1,
                                     [&](int x, int y) { return (dots & dot_at(x, y)) != 0; });
  int faults = std::abs(drawn.pieces - wanted.topology.pieces) +
               std::abs(drawn.holes - wanted.topology.holes);
  for (std::size_t side = 0; side < drawn_notches.size(); ++side)
    faults += drawn_notches[side] != wanted.notches[side];
  const int unused_lines = columns.steps() - columns_of(dots).steps() +
                           (row_of(dots, rows.first) == 0) + (row_of(dots, rows.last) == 0);
  return 0.07F * (faults + unused_lines);
}

}  // namespace

bool is_solid(const Ink& ink, const Style& style) {
  const Box box = ink.box();
  const float pitch = pitch_of(box, style);
  const float thickest = 2 * std::ranges::max(depths(ink));
  const float mean = 2.0F * ink.area() / perimeter(ink);
  // A broad pen is thick too, but evenly so.
  const bool uneven = thickest > 2.1F * mean;
  const bool dense = ink.area() > box.x.size() * box.y.size() / 2 &&
                     std::min(box.x.size(), box.y.size()) > 3 * pitch;
  return thickest > 1.6F * style.stem &&
         (dense || mean > 1.1F * pitch || (uneven && thickest > 1.3F * pitch));
}

bool is_intricate(const Ink& ink) {
  constexpr int most_parts = 16;
  constexpr int most_crossings = 14;  // Of the outline, by an average line through the glyph.
  const Topology shape = topology(ink, 1);
  return shape.pieces + shape.holes > most_parts ||
         perimeter(ink) > most_crossings * (ink.width + ink.height);
}

// Lights the dots that are mostly inked. Sizes, edges and thresholds are tried for the drawing that
// is least grey and keeps the pieces, holes and notches that are large enough to show.
Drawings draw_solid(const Ink& ink, const Style& style) {
  const Box box = ink.box();
  const float pitch = pitch_of(box, style);
  const auto inked = [&](int x, int y) { return ink.pixels[y * ink.width + x] != 0; };
  const Silhouette wanted{
      topology(ink, static_cast<int>(pitch * pitch / 2) + 1),
      notches(ink.width, ink.height, static_cast<int>(0.4F * pitch) + 1, inked)};
  const bool symmetric = is_own_mirror_image(ink, box);
  const float middle_row = usual_baseline + 0.5F + box.y.middle() * capital_rows / style.cap_height;
  const Coverage coverage(ink);
  Drawings drawings;
  for (const Slicing& columns :
       slicings(box.x, pitch, (cell_width - 1) / 2.0F, cell_width, symmetric)) {
    for (const Slicing& rows : slicings(box.y, pitch, middle_row, capital_rows, false)) {
      const Greys greys = greys_of(coverage, columns, rows, symmetric);
      for (const float level : {0.3F, 0.5F, 0.7F}) {
        const auto [dots, cost] = threshold(greys, columns.lines, rows.lines, level);
        drawings.push_back({dots, cost + columns.cost + rows.cost +
                                      loss_of_shape(dots, wanted, columns.lines, rows.lines)});
      }
    }
  }
  rank(drawings);
  return drawings;
}

}  // namespace lcdglyph::detail
