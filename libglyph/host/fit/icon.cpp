// An icon has no baseline or neighbours to keep to, so it takes as much of the cell as it can. One
// that a pen could draw, such as a plus or a tick, is drawn by its strokes however bold they are,
// and any other by its silhouette. Of a badge, only the mark is drawn: there is no room for both
// it and its plate.
#include "host/fit/icon.hpp"

#include "host/fit/arrow.hpp"
#include "host/fit/search.hpp"
#include "host/fit/silhouette.hpp"
#include "host/fit/skeleton.hpp"
#include "host/fit/solid.hpp"

namespace lcdglyph::detail {
namespace {

/// How many rows an icon may grow by, to keep a hole or a gap: a square one may take all seven.
constexpr float most_added_rows = 2.6F;

bool has_both_symmetries(const Ink& ink) {
  return is_symmetric(ink, Axis::x) && is_symmetric(ink, Axis::y);
}

/// How much of its box the ink fills.
float fullness_of(const Ink& ink) {
  const Box box = ink.box();
  return ink.area() / (box.x.size() * box.y.size());
}

/// How much of its box a plate fills, from 0.79 for a disc to 1 for a square; 0 for other shapes.
float plate_fullness(const Ink& ink) {
  constexpr float least_aspect = 0.85F;
  constexpr float least_fullness = 0.73F;
  const Box box = ink.box();
  const float fullness = fullness_of(ink);
  const bool is_squat = box.shorter_side() > least_aspect * box.longer_side();
  return is_squat && fullness > least_fullness && has_both_symmetries(ink) ? fullness : 0;
}

/// An outline and a mark inside it would run together, so the mark is cut from a filled shape.
Ink with_outline_filled(const Ink& icon) {
  constexpr float largest_mark = 0.2F;      // Of the area. The charge in a battery is more.
  constexpr float most_aside = 0.05F;       // A clock's hands are farther, and need their ring.
  constexpr float boldest_outline = 0.65F;  // Of the area. More is a plate already.
  const Ink outline = pieces(icon).front();
  const Ink mark = without(icon, outline);
  Ink filled = outline;
  for (const Ink& hole : pieces(holes_of(outline))) {
    if (without(mark, hole).area() < mark.area()) filled = united(filled, hole);
  }
  if (mark.area() == 0 || without(mark, filled).area() > 0) return icon;
  const float aside = std::abs(mark.box().x.middle() - filled.box().x.middle());
  const bool is_framed = outline.area() < boldest_outline * filled.area() &&
                         mark.area() < largest_mark * filled.area() &&
                         aside < most_aside * filled.box().longer_side();
  return is_framed ? without(filled, mark) : icon;
}

/// What is cut out of the middle of a plate, if the icon is such a badge; or else all of it.
Ink mark_of(const Ink& icon) {
  constexpr float largest_mark = 0.36F;     // Of the plate's area. More is the inside of a ring.
  constexpr float shortest_mark = 0.3F;     // Against the plate's side, as is the next.
  constexpr float most_off_centre = 0.15F;  // A tick leans so far.
  constexpr float fullest_disc = 0.86F;
  const Ink mark = holes_of(icon);
  const Ink plate = united(icon, mark);
  if (mark.area() == 0 || mark.area() > largest_mark * plate.area() || plate_fullness(plate) == 0)
    return icon;
  const Box whole = icon.box();
  const Box box = mark.box();
  const Point off_centre = box.middle() - whole.middle();
  const float fullness = plate_fullness(mark);
  const bool is_axle_hole =
      fullness > 0 && fullness < fullest_disc && topology(mark, 1).pieces == 1;
  const bool is_badge = box.longer_side() > shortest_mark * whole.longer_side() &&
                        off_centre.length() < most_off_centre * whole.longer_side();
  return is_badge && !is_axle_hole ? mark : icon;
}

bool is_stroked(const Ink& ink) {
  // Against the icon's side. A bold plus or cross is thicker still where its strokes meet.
  constexpr float boldest_stroke = 0.33F;
  constexpr float boldest_crossing = 0.6F;
  constexpr float least_bays_of_cross = 0.14F;  // Against its area.
  constexpr float most_swelling = 2.6F;  // Against the mean. More is a block with a line round it.
  constexpr float fullest_strokes = 0.6F;  // Of their box. More are bars, as in "pause".
  const bool is_cross = topology(ink, 1) == Topology{1, 0} && has_both_symmetries(ink) &&
                        bays_of(ink).area() > least_bays_of_cross * ink.area();
  const float thickest = 2 * std::ranges::max(depths(ink));
  const float side = ink.box().longer_side();
  if (topology(ink, 1).pieces > 1 && fullness_of(ink) > fullest_strokes) return false;
  if (is_cross) return thickest < boldest_crossing * side;
  return thickest < boldest_stroke * side && thickest < most_swelling * mean_thickness(ink);
}

/// The size of a box when it is as large as the room allows. It takes the whole width if it comes
/// near, and the more readily if it needs a middle column.
Point filling(const Box& box, Point room, bool symmetric) {
  constexpr float near_share = 0.8F;            // Four columns of five.
  constexpr float near_share_symmetric = 0.6F;  // Three.
  const float near = (symmetric ? near_share_symmetric : near_share) * room.x;
  const float scale =
      std::min(room.x / std::max(box.x.size(), 1.0F), room.y / std::max(box.y.size(), 1.0F));
  const float width = box.x.size() * scale;
  return {width > near ? room.x : width, box.y.size() * scale};
}

/// `natural` is in steps from dot to dot. Symmetric strokes get a middle line.
Warps line_choices(Span strokes, float natural, float pen, int room, bool symmetric) {
  constexpr float most_lost_steps = 0.6F;
  constexpr float resizing_cost = 0.2F;  // For the square of the steps, in the units of the search.
  if (strokes.size() < pen / 2) return {spread(strokes, {room / 2, room / 2})};
  Warps choices;
  const int stride = symmetric ? 2 : 1;
  for (int steps = stride; steps < room; steps += stride) {
    const float change = steps - natural;
    if (change < -most_lost_steps || change > most_added_rows) continue;
    const int first = (room - steps) / 2;
    choices.push_back(spread(strokes, {first, first + steps}, resizing_cost * change * change));
  }
  return choices;
}

/// Puts it on a column, so that the corner of a tick stays sharp.
void pin_lowest_point(Warps& choices, const Skeleton& skeleton) {
  constexpr float rounding = 0.25F;  // Mostly to the left, where the short arm can give way.
  Point lowest = skeleton.front().points.front();
  for (const Stroke& stroke : skeleton) {
    for (const Point point : stroke.points) lowest = point.y > lowest.y ? point : lowest;
  }
  for (Warp& warp : choices) {
    const float column = std::floor(warp(lowest.x) + rounding);
    if (column > warp.pins.front().dot && column < warp.pins.back().dot) {
      warp.pins.insert(warp.pins.begin() + 1, {lowest.x, column});
    }
  }
}

Drawings draw_icon_strokes(const Ink& ink) {
  const float side = ink.box().longer_side();
  const float pen = mean_thickness(ink);
  const Style style{
      .em = side, .cap_height = side, .x_height = side, .stem = pen, .bar = pen, .breadth = side};
  const Skeleton skeleton = pen_strokes(ink, style);
  const Box strokes = box_around(skeleton);
  const bool mirrors = is_symmetric(ink, Axis::x);
  const bool upturns = is_symmetric(ink, Axis::y);
  Point size = filling(strokes, {cell_width - 1, capital_rows - 1}, mirrors);
  // Rows are to spare, and a tick that is rounded down to three of them is a mere hook.
  if (!mirrors) size.y = std::min<float>(std::ceil(size.y), capital_rows - 1);
  Frame frame{line_choices(strokes.x, size.x, pen, cell_width, mirrors),
              line_choices(strokes.y, size.y, pen, capital_rows, upturns)};
  if (skeleton.size() <= 2 && !mirrors && !upturns) pin_lowest_point(frame.columns, skeleton);
  return draw_strokes(skeleton, evident_topology(ink, style), frame);
}

Drawings draw_icon_silhouette(const Ink& ink) {
  const Point size = filling(ink.box(), {cell_width, capital_rows}, is_symmetric(ink, Axis::x));
  return draw_solid(ink, {size.x, 1, (cell_width - 1) / 2.0F},
                    {size.y, most_added_rows, capital_rows / 2.0F});
}

}  // namespace

Drawings draw_icon(const Ink& icon) {
  if (is_intricate(icon)) return draw_icon_silhouette(icon);
  const Ink ink = mark_of(with_outline_filled(icon));
  if (const auto arrow = draw_arrow(ink)) return {{*arrow}};
  return is_stroked(ink) ? draw_icon_strokes(ink) : draw_icon_silhouette(ink);
}

}  // namespace lcdglyph::detail
