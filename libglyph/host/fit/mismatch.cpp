#include "host/fit/mismatch.hpp"

namespace lcdglyph::detail {
namespace {

// What a dot's length of stroke costs, beside its squared distance from where it is drawn.
constexpr float crossways_cost = 0.2F;  ///< Its link is at right angles to it; less as it turns.
constexpr float unlinked_cost = 0.15F;  ///< It has only a dot.
constexpr float crowded_cost = 0.04F;   ///< Its link is a diagonal with a third dot beside it.
constexpr float lost_cost = 1.2F;       ///< Its square is blank.

// How much each kind of sample counts, against a dot's length of sloping or curved stroke.
constexpr float straight_weight = 2;  ///< A break in a stem or a bar is the first thing seen.
constexpr float joint_weight = 0.1F;  ///< Its strokes already speak for it.
constexpr float end_weight = 0.5F;    ///< Keeps a stroke its full length.
constexpr float dot_weight = 2;       ///< It has only one sample.

// What is drawn costs by its squared distance from the nearest sample.
constexpr float stray_dot_weight = 0.5F;      ///< Under 1: to lose a stroke is worse than to stray.
constexpr float stray_link_weight = 0.7F;     ///< A false join misleads more than a stray dot.
constexpr float stray_corner_weight = 5;      ///< A right angle where the glyph has a curve.
constexpr float stray_corner_limit = 0.3F;    ///< Any more, and Z loses its corners.
constexpr float beside_diagonal_cost = 0.1F;  ///< The link where a diagonal meets a stem.
constexpr float block_cost = 1;               ///< Four dots in a square read as a blot.

/// The product of a direction's x and y, some three degrees, under which it is level or upright.
constexpr float most_straight_lean = 0.06F;

/// Dots farther than this from every sample, squared, are never lit.
constexpr float farthest_dot = 0.6F;

constexpr float squared(float value) { return value * value; }

/// A sample as its square sees it. The square runs from 0 to 1 each way, and all values are
/// squared.
struct Seen {
  Seen(Point at, Point direction)
      : left(squared(at.x)),
        right(squared(1 - at.x)),
        top(squared(at.y)),
        bottom(squared(1 - at.y)),
        falling(squared(at.x - at.y) / 2),
        rising(squared(at.x + at.y - 1) / 2),
        middle_x(squared(at.x - 0.5F)),
        middle_y(squared(at.y - 0.5F)),
        not_level(crossways_cost * squared(direction.y)),
        not_upright(crossways_cost * squared(direction.x)),
        not_falling(crossways_cost * squared(direction.x - direction.y) / 2),
        not_rising(crossways_cost * squared(direction.x + direction.y) / 2) {}

  float left, right, top, bottom;                         ///< Distances to the sides,
  float falling, rising;                                  ///< to the diagonals,
  float middle_x, middle_y;                               ///< and to the lines through the middle.
  float not_level, not_upright, not_falling, not_rising;  ///< The cost of its angle to each link.
};

/// What a sample along a stroke costs under each way to light its square's corners: a b above c d.
SquareCosts stroke_costs(const Seen& seen) {
  const float a = seen.left + seen.top + unlinked_cost;
  const float b = seen.right + seen.top + unlinked_cost;
  const float c = seen.left + seen.bottom + unlinked_cost;
  const float d = seen.right + seen.bottom + unlinked_cost;
  const float ab = std::min({seen.top + seen.not_level, a, b});
  const float cd = std::min({seen.bottom + seen.not_level, c, d});
  const float ac = std::min({seen.left + seen.not_upright, a, c});
  const float bd = std::min({seen.right + seen.not_upright, b, d});
  const float ad = std::min({seen.falling + seen.not_falling, a, d});
  const float bc = std::min({seen.rising + seen.not_rising, b, c});
  const float abc = std::min({ab, ac, bc + crowded_cost});
  const float abd = std::min({ab, bd, ad + crowded_cost});
  const float acd = std::min({ac, cd, ad + crowded_cost});
  const float bcd = std::min({bd, cd, bc + crowded_cost});
  return {lost_cost, a, b, ab, c, ac, bc, abc, d, ad, bd, abd, cd, acd, bcd, std::min(abd, acd)};
}

/// The same for a sample that wants a dot of its own.
SquareCosts point_costs(const Seen& seen) {
  const std::array corners = {seen.left + seen.top, seen.right + seen.top, seen.left + seen.bottom,
                              seen.right + seen.bottom};
  SquareCosts costs{2 * lost_cost};
  for (unsigned corner = 0; corner < corners.size(); ++corner) {
    for (unsigned others = 0; others < 1U << corner; ++others) {
      costs[1 << corner | others] = std::min(costs[others], corners[corner]);
    }
  }
  return costs;
}

float weight_of(const Sample& sample) {
  if (sample.kind == Sample::Kind::along) {
    const bool straight = std::abs(sample.direction.x * sample.direction.y) < most_straight_lean;
    return sample.length * (straight ? straight_weight : 1);
  }
  if (sample.kind == Sample::Kind::joint) return joint_weight;
  return sample.kind == Sample::Kind::end ? end_weight : dot_weight;
}

/// For a dot, and for the links of the square below and to its right: how far the nearest sample
/// is.
struct Support {
  float dot = 1;
  float right = 1;
  float down = 1;
  float falling = 1;
  float rising = 1;
};

using Supports = std::array<std::array<Support, cell_width + 1>, tallest_cell + 1>;

void lower(float& cost, float other) { cost = std::min(cost, other); }

void support_dots(Supports& supports, int x, int y, const Seen& seen) {
  lower(supports[y][x].dot, seen.left + seen.top);
  lower(supports[y][x + 1].dot, seen.right + seen.top);
  lower(supports[y + 1][x].dot, seen.left + seen.bottom);
  lower(supports[y + 1][x + 1].dot, seen.right + seen.bottom);
}

void support_links(Supports& supports, int x, int y, const Seen& seen) {
  const float falling = seen.middle_x + seen.middle_y + seen.not_falling;
  const float rising = seen.middle_x + seen.middle_y + seen.not_rising;
  const float beside = std::min(falling, rising) + beside_diagonal_cost;
  lower(supports[y][x].falling, falling);
  lower(supports[y][x].rising, rising);
  lower(supports[y][x].right, std::min(beside, seen.middle_x + seen.top + seen.not_level));
  lower(supports[y + 1][x].right, std::min(beside, seen.middle_x + seen.bottom + seen.not_level));
  lower(supports[y][x].down, std::min(beside, seen.middle_y + seen.left + seen.not_upright));
  lower(supports[y][x + 1].down, std::min(beside, seen.middle_y + seen.right + seen.not_upright));
}

/// Charges a square for its top left dot, the links from there, its diagonals and its right angles.
void charge_for_ink(SquareCosts& square, const Supports& supports, int x, int y) {
  constexpr unsigned a = 1;
  constexpr unsigned b = 2;
  constexpr unsigned c = 4;
  constexpr unsigned d = 8;
  constexpr unsigned all = a | b | c | d;
  const Support& support = supports[y][x];
  const float dot = stray_dot_weight * support.dot;
  const float right = stray_link_weight * support.right;
  const float down = stray_link_weight * support.down;
  for (const unsigned far : {0U, d}) {
    square[far | a] += dot;
    square[far | a | b] += dot + right;
    square[far | a | c] += dot + down;
    square[far | a | b | c] += dot + right + down;
  }
  square[a | d] += stray_link_weight * support.falling;
  square[b | c] += stray_link_weight * support.rising;
  square[all] += block_cost;
  for (int corner = 0; corner < 4; ++corner) {
    const float stray = supports[y + corner / 2][x + corner % 2].dot;
    square[all - (d >> corner)] += std::min(stray_corner_limit, stray_corner_weight * stray);
  }
}

/// The first line of the square that a coordinate lies in.
int square_at(float coordinate, Lines lines) {
  return std::max(lines.first, std::min(static_cast<int>(coordinate), lines.last - 1));
}

}  // namespace

Mismatch::Mismatch(const Samples& samples, Lines columns, Lines rows)
    : columns_(columns), rows_(rows) {
  Supports supports;
  for (const Sample& sample : samples) {
    const int x = square_at(sample.at.x, columns);
    const int y = square_at(sample.at.y, rows);
    const Seen seen({sample.at.x - x, sample.at.y - y}, sample.direction);
    const bool along = sample.kind == Sample::Kind::along;
    const SquareCosts costs = along ? stroke_costs(seen) : point_costs(seen);
    const float weight = weight_of(sample);
    for (std::size_t lit = 0; lit < costs.size(); ++lit) squares_[y][x][lit] += weight * costs[lit];
    support_dots(supports, x, y, seen);
    if (along) support_links(supports, x, y, seen);
  }
  for (int y = rows.first; y <= rows.last; ++y) {
    for (int x = 0; x < cell_width; ++x) {
      charge_for_ink(squares_[y][x], supports, x, y);
      if (supports[y][x].dot < farthest_dot) near_ |= dot_at(x, y);
    }
  }
  near_ &= rectangle(columns, rows);
}

inline float Mismatch::between(int y, unsigned row, unsigned next_row) const {
  const auto square = [&](int x) {
    return squares_[y][x][(row >> x & 3) | (next_row >> x & 3) << 2];
  };
  return square(0) + square(1) + square(2) + square(3) + square(4);
}

float Mismatch::of(Dots dots) const {
  float cost = 0;
  for (int y = rows_.first; y <= rows_.last; ++y)
    cost += between(y, row_of(dots, y), row_of(dots, y + 1));
  return cost;
}

Drawing Mismatch::extend(const Drawings& above, int y, unsigned row) const {
  if (y == rows_.first) return {in_row(row, y)};
  Drawing best{0, std::numeric_limits<float>::max()};
  for (const Drawing& before : above) {
    if (before.cost >= best.cost) break;
    const float cost = before.cost + between(y - 1, row_of(before.dots, y - 1), row);
    if (cost < best.cost) best = {before.dots | in_row(row, y), cost};
  }
  return best;
}

Drawing Mismatch::least(bool symmetric) const {
  const Dots near = symmetric ? near_ | mirrored(near_, columns_) : near_;
  // For each way to light the row above, the best drawing of all the rows down to it.
  Drawings above;
  Drawings here;
  for (int y = rows_.first; y <= rows_.last; ++y) {
    const unsigned allowed = row_of(near, y);
    here.clear();
    for (unsigned row = allowed; row != 0; row = (row - 1) & allowed) {
      if (!symmetric || row == mirrored(row, columns_)) here.push_back(extend(above, y, row));
    }
    if (allowed == 0 || (y != rows_.first && y != rows_.last)) here.push_back(extend(above, y, 0));
    std::swap(above, here);
    std::ranges::sort(above, {}, [](const Drawing& each) {
      return std::pair{each.cost, each.dots};
    });
  }
  return extend(above, rows_.last + 1, 0);
}

}  // namespace lcdglyph::detail
