// Fold the edges of a picture at the right pitch, and they fall together: in one place if the dots
// touch, or in a narrow band if there are grid lines. What is left, the longest stretch with no
// edge, is the dot. A fine pitch passes that test by accident, so a lattice with lines must also
// show that its lines say nothing of their own.
#include "host/image/lattice.hpp"

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <span>

namespace lcdglyph::detail {
namespace {

/// Of the stretch between two edges, once folded.
struct Stretch {
  int start;
  int length;
};

/// The stretches that take at least half the pitch. With no edges, the dots are centred.
std::vector<Stretch> dot_stretches(const AxisEdges& axis, int pitch) {
  if (axis.edges.empty()) return {{axis.size() % pitch / 2, pitch}};
  std::vector<int> phases;
  std::vector<bool> seen(pitch);
  for (const int edge : axis.edges) {
    if (!seen[edge % pitch]) phases.push_back(edge % pitch);
    seen[edge % pitch] = true;
    if (std::ssize(phases) > pitch / 2 + 1) return {};
  }
  std::sort(phases.begin(), phases.end());
  phases.push_back(phases.front() + pitch);
  std::vector<Stretch> stretches;
  for (std::size_t i = 1; i < phases.size(); ++i) {
    const int length = phases[i] - phases[i - 1];
    if (2 * length >= pitch) stretches.push_back({phases[i - 1], length});
  }
  return stretches;
}

/// The dots that lie wholly in the picture, or with `in_margin` between its outermost edges.
DotStarts dot_starts(const AxisEdges& axis, Stretch dot, int pitch, bool in_margin) {
  const bool trimmed = in_margin && !axis.edges.empty();
  const int first = trimmed ? axis.edges.front() : 0;
  const int end = trimmed ? axis.edges.back() : axis.size();
  DotStarts starts;
  for (int start = dot.start; start + dot.length <= end; start += pitch) {
    if (start >= first) starts.push_back(start);
  }
  return starts;
}

/// Whether the pixels outside the dots can go without losing any of the drawing.
bool rim_is_bare(const AxisEdges& axis, const DotStarts& starts, int side) {
  return axis.all_flat(0, starts.front()) && axis.all_flat(starts.back() + side, axis.size());
}

/// Checks that a grid line's colour follows from the colour of the dots beside it, as it does even
/// if the line is see-through.
class LineColours {
 public:
  explicit LineColours(int tolerance) : tolerance_(tolerance) {}

  bool alike(Colour a, Colour b) const { return colour_difference(a, b) <= tolerance_; }

  bool agree(Colour dot, Colour line) {
    constexpr std::size_t most_colours = 16;
    for (const auto& [first_dot, first_line] : seen_) {
      if (alike(first_dot, dot)) return alike(first_line, line);
    }
    seen_.emplace_back(dot, line);
    return seen_.size() <= most_colours;
  }

 private:
  int tolerance_;
  std::vector<std::pair<Colour, Colour>> seen_;
};

bool lines_are_bare(const Picture& picture, const Lattice& lattice, int pitch, int tolerance) {
  // Lines as thick as the dots could be every other row of any drawing, so they must all be alike.
  const bool thick = 2 * lattice.dot_side == pitch;
  const int middle = lattice.dot_side / 2;
  const int line = (lattice.dot_side + pitch - 1) / 2;
  LineColours colours(tolerance);
  for (const int top : std::span(lattice.y).first(lattice.y.size() - 1)) {
    for (const int left : std::span(lattice.x).first(lattice.x.size() - 1)) {
      const Colour dot = picture.at(left + middle, top + middle);
      const auto bare = [&](int across, int down) {
        const Colour between =
            picture.at(left + (across > 0 ? line : middle), top + (down > 0 ? line : middle));
        if (thick) return colours.agree({}, between);
        return !colours.alike(dot, picture.at(left + middle + across, top + middle + down)) ||
               colours.agree(dot, between);
      };
      if (!bare(pitch, 0) || !bare(0, pitch) || (thick && !bare(pitch, pitch))) return false;
    }
  }
  return true;
}

std::optional<Lattice> lattice_at(const Picture& picture, const Edges& edges, int pitch,
                                  Stretch across, Stretch down, bool in_margin) {
  const int side = std::min(across.length, down.length);
  // Dots are square, but for blurred edges and the rounding of an uneven enlargement.
  const int blur = edges.tolerance > 0 ? 2 : 0;
  if (std::abs(across.length - down.length) > std::max(blur, pitch / 8)) return std::nullopt;
  Lattice lattice{dot_starts(edges.x, {across.start, side}, pitch, in_margin),
                  dot_starts(edges.y, {down.start, side}, pitch, in_margin), side, side < pitch};
  const auto [columns, rows] = lattice.dots();
  if (columns < fewest_dots.width || rows < fewest_dots.height) return std::nullopt;
  const bool bare = lattice.lined ? lines_are_bare(picture, lattice, pitch, edges.tolerance)
                                  : rim_is_bare(edges.x, lattice.x, side) &&
                                        rim_is_bare(edges.y, lattice.y, side);
  if (!bare) return std::nullopt;
  lattice.whole = columns * side == picture.width() && rows * side == picture.height();
  // With lines there is an edge at each of them; without, at least at every other dot.
  const int share = lattice.lined ? 1 : 2;
  lattice.evident = share * std::ssize(edges.x.edges) >= columns - 1 &&
                    share * std::ssize(edges.y.edges) >= rows - 1;
  return lattice;
}

/// Weighted by alpha, so that clear pixels do not darken it.
Colour mean_colour(const Picture& picture, int left, int top, int side) {
  std::int64_t r = 0;
  std::int64_t g = 0;
  std::int64_t b = 0;
  std::int64_t a = 0;
  for (int y = top; y < top + side; ++y) {
    for (int x = left; x < left + side; ++x) {
      const Colour colour = picture.at(x, y);
      r += colour.r * colour.a;
      g += colour.g * colour.a;
      b += colour.b * colour.a;
      a += colour.a;
    }
  }
  const auto mean = [](std::int64_t sum, std::int64_t count) {
    return static_cast<std::uint8_t>(sum / std::max<std::int64_t>(count, 1));
  };
  return {mean(r, a), mean(g, a), mean(b, a), mean(a, side * side)};
}

}  // namespace

std::vector<Lattice> find_lattices(const Picture& picture, const Edges& edges) {
  const int coarsest = std::min(picture.width() / (fewest_dots.width - 1),
                                picture.height() / (fewest_dots.height - 1));
  // Where faint edges are left out, the few in a shaded icon often fall on a pitch of 2.
  const int finest = edges.tolerance > 0 ? 3 : 2;
  std::vector<Lattice> lattices;
  for (int pitch = coarsest; pitch >= finest; --pitch) {
    for (const Stretch across : dot_stretches(edges.x, pitch)) {
      for (const Stretch down : dot_stretches(edges.y, pitch)) {
        auto lattice = lattice_at(picture, edges, pitch, across, down, false);
        if (!lattice) lattice = lattice_at(picture, edges, pitch, across, down, true);
        if (lattice) lattices.push_back(std::move(*lattice));
      }
    }
  }
  return lattices;
}

Picture dots_of(const Picture& picture, const Lattice& lattice) {
  const int inset = lattice.dot_side / 4;
  const auto [columns, rows] = lattice.dots();
  Picture dots(columns, rows, {});
  for (int y = 0; y < rows; ++y) {
    for (int x = 0; x < columns; ++x) {
      dots.at(x, y) = mean_colour(picture, lattice.x[x] + inset, lattice.y[y] + inset,
                                  lattice.dot_side - 2 * inset);
    }
  }
  return dots;
}

}  // namespace lcdglyph::detail
