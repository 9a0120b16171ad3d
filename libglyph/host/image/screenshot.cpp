// An editor's dots are boxes of one size at even steps. So the picture is parted into patches of
// one colour, and those that are boxes are joined to their neighbours. Nothing else on the page
// matters, and the steps need not be whole pixels.
#include "host/image/screenshot.hpp"

#include <algorithm>
#include <map>

#include "host/fit/ink.hpp"
#include "host/image/edges.hpp"
#include "host/image/lattice.hpp"
#include "host/pattern/cell_size.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::size_t fewest_boxes = 6;
constexpr std::size_t most_boxes = 4096;  ///< A 20x4 display has 3200 dots.

/// Against a box's side or a step: how far from its size and its place a dot may be.
constexpr float slack = 0.25F;

struct DotBox {
  Point centre;
  Point size;
};

/// The patch of colour around a pixel, if it is a box.
std::optional<DotBox> flood(const Picture& picture, int x, int y, int tolerance,
                            Raster<std::uint8_t>& seen) {
  constexpr float least_side = 3;
  constexpr float least_fullness = 0.7F;  // Round dots count.
  Box box;
  int area = 0;
  seen.at(x, y) = 1;
  for (std::vector<std::pair<int, int>> front{{x, y}}, next; !front.empty(); front.swap(next)) {
    next.clear();
    for (const auto& [column, row] : front) {
      ++area;
      box.include(Point{static_cast<float>(column), static_cast<float>(row)});
      for (const auto& [to_x, to_y] :
           {std::pair{column - 1, row}, {column + 1, row}, {column, row - 1}, {column, row + 1}}) {
        if (!seen.has(to_x, to_y) || seen.at(to_x, to_y) != 0 ||
            colour_difference(picture.at(column, row), picture.at(to_x, to_y)) > tolerance)
          continue;
        seen.at(to_x, to_y) = 1;
        next.emplace_back(to_x, to_y);
      }
    }
  }
  const Point size{box.x.size() + 1, box.y.size() + 1};
  const auto [shorter, longer] = std::minmax(size.x, size.y);
  if (shorter < least_side || longer > 2 * shorter || area < least_fullness * size.x * size.y)
    return std::nullopt;
  return DotBox{box.middle() + Point{0.5F, 0.5F}, size};
}

/// Largest first.
std::vector<DotBox> find_boxes(const Picture& picture, int tolerance) {
  Raster<std::uint8_t> seen(picture.width(), picture.height(), 0);
  std::vector<DotBox> boxes;
  for (int y = 0; y < picture.height(); ++y) {
    for (int x = 0; x < picture.width(); ++x) {
      if (seen.at(x, y) != 0) continue;
      if (const auto box = flood(picture, x, y, tolerance, seen)) boxes.push_back(*box);
    }
  }
  std::ranges::stable_sort(boxes, std::greater{}, [](const DotBox& box) {
    return std::pair{box.size.x * box.size.y, box.size.x};
  });
  boxes.resize(std::min(boxes.size(), most_boxes));
  return boxes;
}

/// The usual step from a box to the next along an axis; 0 if none has a neighbour.
float usual_step(const std::vector<Point>& centres, Point size, Axis axis) {
  const Axis other = other_axis(axis);
  std::vector<float> steps;
  for (const Point from : centres) {
    for (const Point to : centres) {
      const float step = (to - from).along(axis);
      const bool in_line = std::abs((to - from).along(other)) <= slack * size.along(other);
      if (in_line && step > size.along(axis) && step <= 2 * size.along(axis)) steps.push_back(step);
    }
  }
  std::ranges::sort(steps);
  return steps.empty() ? 0 : steps[steps.size() / 2];
}

/// Boxes that lie whole steps apart.
struct Group {
  std::vector<Point> centres;
  Box box = {};  ///< Around the centres.
};

/// Joins boxes that are at most `reach` steps apart.
std::vector<Group> groups_of(std::vector<Point> rest, Point step, int reach) {
  const auto joins = [&](float steps) {
    return std::abs(steps) < reach + slack && std::abs(steps - std::round(steps)) < slack;
  };
  std::vector<Group> groups;
  while (!rest.empty()) {
    Group group{{rest.back()}};
    rest.pop_back();
    for (std::size_t i = 0; i < group.centres.size(); ++i) {
      const Point from = group.centres[i];
      group.box.include(from);
      std::erase_if(rest, [&](Point to) {
        if (!joins((to.x - from.x) / step.x) || !joins((to.y - from.y) / step.y)) return false;
        group.centres.push_back(to);
        return true;
      });
    }
    groups.push_back(std::move(group));
  }
  // In reading order. The tops of one row of cells may differ by a pixel.
  std::ranges::sort(groups, {}, [](const Group& group) { return group.box.y.low; });
  for (auto row = groups.begin(); row != groups.end();) {
    const auto end = std::find_if(row, groups.end(), [&](const Group& group) {
      return group.box.y.low > row->box.y.low + step.y;
    });
    std::ranges::sort(row, end, {}, [](const Group& group) { return group.box.x.low; });
    row = end;
  }
  return groups;
}

/// The dots that a group spans, and their exact steps.
class GroupGrid {
 public:
  GroupGrid(const Picture& picture, const Group& group, Point step, Point size)
      : picture_(picture), group_(group), side_(static_cast<int>(std::min(size.x, size.y))) {
    const Box& box = group.box;
    span = {static_cast<int>(std::lround(box.x.size() / step.x)) + 1,
            static_cast<int>(std::lround(box.y.size() / step.y)) + 1};
    step_ = {span.width > 1 ? box.x.size() / (span.width - 1) : step.x,
             span.height > 1 ? box.y.size() / (span.height - 1) : step.y};
  }

  bool is_complete() const {
    return span.width == cell_width && cell_with_rows(span.height) &&
           std::ssize(group_.centres) == span.width * span.height;
  }

  /// The cell that starts so many dots before the group, if it lies in the picture.
  std::optional<DotGrid> cell(int left, int top, int rows) const {
    Lattice lattice{.dot_side = side_};
    for (int x = 0; x < cell_width; ++x)
      lattice.x.push_back(std::lround(centre(x - left, 0).x - side_ / 2.0F));
    for (int y = 0; y < rows; ++y)
      lattice.y.push_back(std::lround(centre(0, y - top).y - side_ / 2.0F));
    const int inset = side_ / 4;
    if (!picture_.has(lattice.x.front() + inset, lattice.y.front() + inset) ||
        !picture_.has(lattice.x.back() + side_ - inset - 1, lattice.y.back() + side_ - inset - 1))
      return std::nullopt;
    // Where four dots meet, and just left of the cell.
    const auto between = colour_at(centre(0.5F - left, 0.5F - top));
    const auto around = colour_at(centre(-0.75F - left, 0.5F - top));
    const bool has_margin = between && around && alike(*between, *around);
    return DotGrid{dots_of(picture_, lattice), has_margin ? around : std::nullopt, is_complete()};
  }

  /// Where some dots have the colour of the lines between them, the boxes may not reach the cell's
  /// edges. It is then the topmost and most central in which all the other dots are alike.
  std::optional<DotGrid> cell_around(int rows) const {
    constexpr int fewest_rows = 5;  // Fewer may as well be the keys or the tiles in an icon.
    if (span.height < fewest_rows) return std::nullopt;
    const int spare = cell_width - span.width;
    for (int top = 0; top <= rows - span.height; ++top) {
      for (int i = 0; i <= spare; ++i) {
        const int left = (spare / 2 + i) % (spare + 1);
        auto grid = cell(left, top, rows);
        if (grid && has_two_tones(grid->dots, left, top)) return grid;
      }
    }
    return std::nullopt;
  }

  Extent span;

 private:
  static bool alike(Colour first, Colour second) {
    constexpr int most_noise = 16;
    return colour_difference(first, second) <= most_noise;
  }

  Point centre(float x, float y) const { return group_.box.corner() + step_.scaled({x, y}); }

  std::optional<Colour> colour_at(Point point) const {
    return picture_.has(point.x, point.y) ? std::optional(picture_.at(point.x, point.y))
                                          : std::nullopt;
  }

  /// One for the boxes, and another for the rest.
  bool has_two_tones(const Picture& dots, int left, int top) const {
    std::map<bool, Colour> tones;
    for (int y = 0; y < dots.height(); ++y) {
      for (int x = 0; x < dots.width(); ++x) {
        const bool is_box = std::ranges::any_of(group_.centres, [&](Point each) {
          return (each - centre(x - left, y - top)).length() < side_ / 2.0F;
        });
        if (!alike(tones.emplace(is_box, dots.at(x, y)).first->second, dots.at(x, y))) return false;
      }
    }
    return !alike(tones[true], tones[false]);
  }

  const Picture& picture_;
  const Group& group_;
  int side_;
  Point step_;
};

std::vector<DotGrid> grids_of(const Picture& picture, const std::vector<Point>& centres, Point size,
                              int rows) {
  constexpr int most_strays = 20;  // Buttons and the like. More may be a cell that was missed.
  constexpr int longest_reach = 5;
  Point step{usual_step(centres, size, Axis::x), usual_step(centres, size, Axis::y)};
  step = {step.x > 0 ? step.x : step.y, step.y > 0 ? step.y : step.x};
  if (step.x == 0) return {};
  std::vector<DotGrid> grids;
  std::ptrdiff_t strays = std::ssize(centres);
  for (const Group& group : groups_of(centres, step, 1)) {
    const GroupGrid grid(picture, group, step, size);
    if (auto cell = grid.is_complete() ? grid.cell(0, 0, grid.span.height) : std::nullopt) {
      grids.push_back(std::move(*cell));
      strays -= std::ssize(group.centres);
    }
  }
  if (!grids.empty()) return strays <= most_strays ? grids : std::vector<DotGrid>{};
  for (const Group& group : groups_of(centres, step, longest_reach)) {
    if (group.centres.size() < fewest_boxes || 2 * group.centres.size() <= centres.size()) continue;
    if (auto cell = GroupGrid(picture, group, step, size).cell_around(rows))
      return {std::move(*cell)};
  }
  return {};
}

}  // namespace

std::vector<DotGrid> find_dot_grids(const Picture& picture, int rows) {
  // Faint grid lines need the first, and the noise of JPEG the last.
  for (const int tolerance : {3, 12, 32}) {
    const std::vector<DotBox> boxes = find_boxes(picture, tolerance);
    const auto repeats_size = [&](std::size_t i) {
      return i > 0 && (boxes[i].size - boxes[i - 1].size).length() == 0;
    };
    for (std::size_t i = 1; i < boxes.size(); ++i) {
      if (!repeats_size(i) || repeats_size(i - 1)) continue;  // Once for each size that recurs.
      const Point size = boxes[i].size;
      std::vector<Point> centres;
      for (const DotBox& box : boxes) {
        if ((box.size - size).length() <= slack * size.length()) centres.push_back(box.centre);
      }
      if (auto grids = grids_of(picture, centres, size, rows); !grids.empty()) return grids;
    }
  }
  return {};
}

}  // namespace lcdglyph::detail
