#include "host/fit/search.hpp"

#include <bit>

#include "host/fit/bending.hpp"
#include "host/fit/mismatch.hpp"

namespace lcdglyph::detail {
namespace {

// In the units of the mismatch: a cost of 1 is a dot's length of stroke drawn a whole dot away.
constexpr float piece_cost = 1.5F;        ///< For each that is gained or lost.
constexpr float hole_cost = 1.5F;         ///< The same: both outweigh any one stroke.
constexpr float lost_end_cost = 0.4F;     ///< A stroke that should end freely runs into another.
constexpr float unmirrored_cost = 0.35F;  ///< For each dot that spoils a symmetry.
constexpr float unupturned_cost = 0.2F;   ///< Less, as B and 8 are only nearly symmetric.
constexpr float empty_edge_cost = 2;    ///< The first or last row is blank, so heights are uneven.
constexpr float blemish_cost = 0.5F;    ///< A dot is changed only to differ from a rival.
constexpr float narrowing_cost = 0.2F;  ///< The glyph is made narrower for the same reason.

/// A stroke this long ends at least a blank dot away from where it starts.
constexpr float long_stroke_dots = 1.6F;

/// The i-th best warp of one axis is tried with the j-th of the other while i * j is at most this.
constexpr std::size_t search_breadth = 30;
constexpr std::size_t trials_polished = 5;  ///< Later ones seldom win.

/// One placing of the glyph on the grid, and its best drawing.
struct Trial {
  const Warp* columns;
  const Warp* rows;
  Drawing drawing;
};

/// Dots to a pixel.
float scale_of(const Warp& warp) {
  constexpr float least_pixels = 8;  // About a dot, for a glyph that is a bare line.
  return std::max(1, warp.lines().steps()) /
         std::max(least_pixels, warp.pins.back().pixel - warp.pins.front().pixel);
}

/// The loose ends of the strokes that are long enough to stand clear of the rest.
int count_long_ends(const Skeleton& skeleton, Point scale) {
  int count = 0;
  for (const Stroke& stroke : skeleton) {
    const float dots_long = (stroke.points.back() - stroke.points.front()).scaled(scale).length();
    if (dots_long > long_stroke_dots) count += (stroke.from == loose) + (stroke.to == loose);
  }
  return count;
}

class Search {
 public:
  Search(const Skeleton& skeleton, Topology shape, Point scale)
      : samples_(sample(skeleton, scale)),
        shape_(shape),
        long_ends_(count_long_ends(skeleton, scale)),
        mirrors_(is_symmetric(samples_, Axis::x, scale)),
        upturns_(is_symmetric(samples_, Axis::y, scale)) {}

  Warps warps(const Warps& even, Axis axis) const {
    return bend(even, samples_, axis, axis == Axis::x ? mirrors_ : upturns_);
  }

  Trial attempt(const Warp& columns, const Warp& rows) const {
    Trial trial{&columns, &rows, lay(columns, rows).least(mirrors_)};
    trial.drawing.cost += overall_cost(trial.drawing.dots, trial);
    return trial;
  }

  /// Changes a dot, or a symmetric pair, while that lowers the whole cost. Notes all that it tries.
  void polish(const Trial& trial, Drawings& tried) const {
    const Mismatch mismatch = lay(*trial.columns, *trial.rows);
    const Lines columns = trial.columns->lines();
    const Lines rows = trial.rows->lines();
    // A bare stem can only be told from another by a hook, at its top or its foot.
    const Dots room = rectangle(columns.steps() > 1 ? columns : all_columns, rows);
    const Dots edges = in_row(row_mask, rows.first) | in_row(row_mask, rows.last);
    for (Drawing best = trial.drawing, start; best.dots != start.dots;) {
      start = best;
      const auto consider = [&](Dots change) {
        const Dots dots = start.dots ^ change;
        const float cost = mismatch.of(dots) + overall_cost(dots, trial);
        // A changed dot shows less on the first or last row, where it passes for a serif.
        const int blemishes = cost < start.cost ? 0 : (change & edges) != 0 ? 1 : 2;
        tried.push_back({dots, cost + blemishes * blemish_cost});
        if (cost < best.cost) best = {dots, cost};
      };
      for (Dots rest = surroundings(start.dots) & room; rest != 0; rest &= rest - 1) {
        const Dots dot = rest & -rest;
        consider(dot);
        if (mirrors_) consider(dot | mirrored(dot, columns));
        if (upturns_) consider(dot | upturned(dot, rows));
      }
    }
  }

 private:
  Mismatch lay(const Warp& columns, const Warp& rows) const {
    Samples laid = samples_;
    for (Sample& sample : laid) {
      const Point step =
          sample.direction.scaled({columns.slope(sample.at.x), rows.slope(sample.at.y)});
      if (step.dot(step) > 0) sample.direction = step.unit();
      const float x = columns(sample.at.x) + sample.nudge;
      sample.at = {std::clamp(x, columns.pins.front().dot, columns.pins.back().dot),
                   rows(sample.at.y)};
    }
    return {laid, columns.lines(), rows.lines()};
  }

  /// What the mismatch, which goes square by square, cannot see.
  float overall_cost(Dots dots, const Trial& trial) const {
    const Topology shape = topology(dots);
    const Lines rows = trial.rows->lines();
    float cost = trial.columns->cost + trial.rows->cost;
    cost += piece_cost * std::abs(shape.pieces - shape_.pieces);
    cost += hole_cost * std::abs(shape.holes - shape_.holes);
    cost += lost_end_cost * std::max(0, long_ends_ - count_ends(dots));
    cost += empty_edge_cost * ((row_of(dots, rows.first) == 0) + (row_of(dots, rows.last) == 0));
    if (mirrors_)
      cost += unmirrored_cost * std::popcount(dots & ~mirrored(dots, trial.columns->lines()));
    if (upturns_) cost += unupturned_cost * std::popcount(dots & ~upturned(dots, rows));
    return cost;
  }

  Samples samples_;
  Topology shape_;
  int long_ends_;
  bool mirrors_;
  bool upturns_;
};

}  // namespace

Drawings draw_strokes(const Skeleton& skeleton, Topology shape, const Frame& frame) {
  const Search search(skeleton, shape,
                      {scale_of(frame.columns.back()), scale_of(frame.rows.back())});
  const Warps columns = search.warps(frame.columns, Axis::x);
  const Warps rows = search.warps(frame.rows, Axis::y);

  std::vector<Trial> trials;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    for (std::size_t j = 0; j < rows.size() && (i + 1) * (j + 1) <= search_breadth; ++j) {
      trials.push_back(search.attempt(columns[i], rows[j]));
    }
  }
  std::ranges::stable_sort(trials, {}, [](const Trial& trial) { return trial.drawing.cost; });

  Drawings drawings;
  for (std::size_t i = 0; i < trials.size(); ++i) {
    drawings.push_back(trials[i].drawing);
    if (i < trials_polished) search.polish(trials[i], drawings);
  }
  // Should a rival have the same pattern, as O has that of 0, a narrower one may serve.
  const Trial& best = trials.front();
  if (const Lines lines = best.columns->lines(); lines.steps() > 2) {
    const Warp narrower = spread(box_around(skeleton).x, {lines.first, lines.last - 1});
    const auto [dots, cost] = search.attempt(narrower, *best.rows).drawing;
    drawings.push_back({dots, std::max(cost, best.drawing.cost) + narrowing_cost});
  }
  rank(drawings);
  return drawings;
}

}  // namespace lcdglyph::detail
