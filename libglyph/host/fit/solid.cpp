#include "host/fit/solid.hpp"

#include <array>

#include "host/fit/coverage.hpp"
#include "host/fit/silhouette.hpp"

namespace lcdglyph::detail {
namespace {

// A cost of 1 is every dot wholly wrong.
constexpr float fault_cost = 0.05F;
constexpr float stretch_cost = 0.012F;  ///< For the square of the lines that are gained or lost.
constexpr float inset_cost = 0.02F;     ///< For each dot by which an edge is moved.

constexpr std::size_t overlays_polished = 12;

/// Pixels to a dot: as for capitals, unless the shape must shrink to fit.
float pitch_of(const Box& box, const Style& style) {
  return std::max(
      {style.cap_height / capital_rows, box.x.size() / cell_width, box.y.size() / capital_rows});
}

/// Some lines of dots laid over the ink along one axis.
struct Slicing {
  Lines lines;
  Span pixels;
  float cost;

  /// The middle of what a line covers, so that an edge near its border does not count.
  Span slice(int line) const {
    const float pitch = pixels.size() / (lines.steps() + 1);
    const float low = pixels.low + (line - lines.first) * pitch;
    constexpr float border = 0.1F;
    return {low + border * pitch, low + (1 - border) * pitch};
  }
};

/// Each size that is allowed, with each edge also moved in and out.
std::vector<Slicing> slicings(Span pixels, const LineAllowance& allowed, int room, bool symmetric) {
  constexpr std::array insets = {0.0F, 0.2F, -0.3F};  // In dots; outwards, a point wins a dot.
  constexpr float most_shrinkage = 0.8F;
  constexpr float almost_half = 0.49F;  // Rounds a tie to the left and to the top.
  std::vector<Slicing> found;
  for (int count = 1; count <= room; ++count) {
    const float change = count - std::max(1.0F, allowed.natural);
    if (change < -most_shrinkage || change > allowed.growth) continue;
    const int first =
        std::clamp(static_cast<int>(std::floor(allowed.middle - (count - 1) / 2.0F + almost_half)),
                   0, room - count);
    const float step = pixels.size() / count;
    for (const float low : insets) {
      for (const float high : insets) {
        if (symmetric && low != high) continue;
        const float cost = stretch_cost * change * change +
                           inset_cost * (std::abs(low) + std::abs(high) + std::abs(low - high));
        found.push_back({{first, first + count - 1},
                         {pixels.low + low * step, pixels.high - high * step},
                         cost});
      }
    }
  }
  return found;
}

/// One way to lay the grid over the shape.
struct Overlay {
  Lines columns;
  Lines rows;
  float cost;
  std::array<float, cell_width * capital_rows> greys{};  ///< How much of each dot is inked.
  Drawing best = {};
};

class SolidSearch {
 public:
  SolidSearch(const Ink& ink, float pitch)
      : mirrors(is_symmetric(ink, Axis::x)),
        upturns(is_symmetric(ink, Axis::y)),
        coverage_(ink),
        silhouette_(ink, pitch) {}

  /// Lights the dots that are inked over the best of three thresholds.
  Overlay attempt(const Slicing& columns, const Slicing& rows) const {
    Overlay overlay{columns.lines, rows.lines, columns.cost + rows.cost};
    for (int y = rows.lines.first; y <= rows.lines.last; ++y) {
      for (int x = columns.lines.first; x <= columns.lines.last; ++x) {
        overlay.greys[y * cell_width + x] = coverage_.of(columns.slice(x), rows.slice(y));
      }
    }
    for (const float level : {0.3F, 0.5F, 0.7F}) {
      const auto is_lit = [&](int x, int y) { return overlay.greys[y * cell_width + x] > level; };
      const Dots dots = with_twins(dots_where(capital_rows, is_lit), overlay);
      const float cost = cost_of(dots, overlay);
      if (overlay.best.dots == 0 || cost < overlay.best.cost) overlay.best = {dots, cost};
    }
    return overlay;
  }

  /// Changes a dot and its twins while that lowers the cost.
  void polish(Overlay& overlay) const {
    for (Dots start = ~overlay.best.dots; start != overlay.best.dots;) {
      start = overlay.best.dots;
      for (Dots rest = rectangle(overlay.columns, overlay.rows); rest != 0; rest &= rest - 1) {
        const Dots dots = start ^ with_twins(rest & -rest, overlay);
        const float cost = cost_of(dots, overlay);
        if (cost < overlay.best.cost) overlay.best = {dots, cost};
      }
    }
  }

  bool mirrors;
  bool upturns;

 private:
  /// The dots, and those that the shape's symmetry pairs them with.
  Dots with_twins(Dots dots, const Overlay& overlay) const {
    if (mirrors) dots |= mirrored(dots, overlay.columns);
    return upturns ? dots | upturned(dots, overlay.rows) : dots;
  }

  float cost_of(Dots dots, const Overlay& overlay) const {
    const auto& [columns, rows, cost, greys, best] = overlay;
    if (dots == 0) return std::numeric_limits<float>::max();
    float lost_grey = 0;
    for (int bit = 0; bit < std::ssize(greys); ++bit) {
      const float error = (dots >> bit & 1) != 0 ? 1 - greys[bit] : greys[bit];
      lost_grey += error * error;
    }
    const int unused_lines = columns.steps() - columns_of(dots).steps() +
                             (row_of(dots, rows.first) == 0) + (row_of(dots, rows.last) == 0);
    return cost + lost_grey / ((columns.steps() + 1) * (rows.steps() + 1)) +
           fault_cost * (silhouette_.faults(dots, columns, rows) + 2 * unused_lines);
  }

  Coverage coverage_;
  Silhouette silhouette_;
};

}  // namespace

bool is_solid(const Ink& ink, const Style& style) {
  constexpr float heaviest_stroke = 1.6F;  // In stems: where two strokes cross.
  constexpr float most_swelling = 2.1F;    // Against the mean: a broad pen is evenly thick.
  constexpr float widest_line = 1.1F;      // In dots, as is the next.
  constexpr float widest_swelling = 1.3F;
  const Box box = ink.box();
  const float pitch = pitch_of(box, style);
  const float thickest = 2 * std::ranges::max(depths(ink));
  const float mean = mean_thickness(ink);
  const bool uneven = thickest > most_swelling * mean;
  const bool dense = ink.area() > box.x.size() * box.y.size() / 2 && box.shorter_side() > 3 * pitch;
  return thickest > heaviest_stroke * style.stem &&
         (dense || mean > widest_line * pitch || (uneven && thickest > widest_swelling * pitch));
}

bool is_intricate(const Ink& ink) {
  constexpr int most_parts = 16;
  constexpr int most_crossings = 14;  // Of the outline, by an average line through the glyph.
  const Topology shape = topology(ink, 1);
  return shape.pieces + shape.holes > most_parts ||
         perimeter(ink) > most_crossings * (ink.width + ink.height);
}

Drawings draw_solid(const Ink& ink, const LineAllowance& across, const LineAllowance& down) {
  const Box box = ink.box();
  const SolidSearch search(ink,
                           std::max(box.x.size() / across.natural, box.y.size() / down.natural));
  std::vector<Overlay> overlays;
  for (const Slicing& columns : slicings(box.x, across, cell_width, search.mirrors)) {
    for (const Slicing& rows : slicings(box.y, down, capital_rows, search.upturns)) {
      overlays.push_back(search.attempt(columns, rows));
    }
  }
  std::ranges::stable_sort(overlays, {}, [](const Overlay& each) { return each.best.cost; });
  Drawings drawings;
  for (Overlay& overlay : overlays) {
    if (drawings.size() < overlays_polished) search.polish(overlay);
    drawings.push_back(overlay.best);
  }
  rank(drawings);
  return drawings;
}

Drawings draw_solid(const Ink& ink, const Style& style) {
  constexpr float growth = 1.3F;  // Enough to reach an odd count of lines, for a middle one.
  const Box box = ink.box();
  const float pitch = pitch_of(box, style);
  const float middle_row = usual_baseline + 0.5F + box.y.middle() * capital_rows / style.cap_height;
  return draw_solid(ink, {box.x.size() / pitch, growth, (cell_width - 1) / 2.0F},
                    {box.y.size() / pitch, growth, middle_row});
}

}  // namespace lcdglyph::detail
