#include "host/fit/silhouette.hpp"

#include <array>
#include <bit>

namespace lcdglyph::detail {
namespace {

// The radius of the largest disc in a bay, in dots.
constexpr float slightest_bay = 0.08F;  ///< Less is the roughness of an outline.
constexpr float plain_bay = 0.17F;

/// In dots. Any point is about so near to the middle of a dot.
constexpr float bay_leeway = 0.75F;

constexpr float hole_faults = 1.5F;  ///< A hole that is lost takes its bay with it, too.
constexpr float invented_bay_faults = 0.5F;

/// Across, down and along both diagonals.
constexpr std::array<std::array<int, 2>, 4> directions{{{1, 0}, {0, 1}, {1, 1}, {-1, 1}}};

/// What `bays_of` finds, but among dots.
Dots bay_dots(Dots dots) {
  const Dots first_column = rectangle({0, 0}, {0, tallest_cell - 1});
  const Dots last_column = first_column << (cell_width - 1);
  Dots bays = 0;
  for (const auto& [across, down] : directions) {
    const int step = down * cell_width + across;
    const Dots entry = across > 0 ? first_column : across < 0 ? last_column : 0;
    const Dots exit = across > 0 ? last_column : across < 0 ? first_column : 0;
    Dots before = dots;
    Dots after = dots;
    for (int i = 0; i < usual_baseline; ++i) {
      before |= (before & ~exit) << step;
      after |= (after & ~entry) >> step;
    }
    bays |= before & after & ~dots;
  }
  return bays;
}

}  // namespace

Ink bays_of(const Ink& ink) {
  Ink bays = ink.blank_copy();
  for (const auto& [across, down] : directions) {
    const int step = down * ink.width + across;
    std::vector<std::uint8_t> before = ink.pixels;
    std::vector<std::uint8_t> after = ink.pixels;
    const auto inside = [&](int i) { return i % ink.width != 0; };  // No line wraps round.
    for (int i = step; i < ink.size(); ++i) before[i] |= inside(i) ? before[i - step] : 0;
    for (int i = ink.size() - step - 1; i >= 0; --i) after[i] |= inside(i) ? after[i + step] : 0;
    for (int i = 0; i < ink.size(); ++i) bays.pixels[i] |= before[i] & after[i] & ~ink.pixels[i];
  }
  return bays;
}

int perimeter(const Ink& ink) {
  int edges = 0;
  for (int i = ink.width; i < ink.size(); ++i) {
    edges += (ink.pixels[i] != ink.pixels[i - 1]) + (ink.pixels[i] != ink.pixels[i - ink.width]);
  }
  return edges;
}

float mean_thickness(const Ink& ink) { return 2.0F * ink.area() / perimeter(ink); }

Ink united(Ink ink, const Ink& other) {
  for (int i = 0; i < ink.size(); ++i) ink.pixels[i] |= other.pixels[i];
  return ink;
}

Ink without(Ink ink, const Ink& other) {
  for (int i = 0; i < ink.size(); ++i) ink.pixels[i] &= ~other.pixels[i];
  return ink;
}

Ink holes_of(const Ink& ink) {
  Ink paper = ink;
  for (std::uint8_t& pixel : paper.pixels) pixel = 1 - pixel;
  return without(paper, pieces(paper).front());
}

bool is_symmetric(const Ink& ink, Axis axis) {
  constexpr float most_unmatched = 0.07F;  // Shading and shadows leave an icon a little lopsided.
  const Box box = ink.box();
  int unmatched = 0;
  for (int i = 0; i < ink.size(); ++i) {
    if (ink.pixels[i] != 0 && !ink.at(box.reflect(ink.centre(i), axis))) ++unmatched;
  }
  // A small shape that is half a pixel out differs along a quarter of its outline.
  return unmatched < std::max(most_unmatched * ink.area(), perimeter(ink) / 4.0F);
}

Silhouette::Silhouette(const Ink& ink, float pitch)
    : box_(ink.box()),
      topology_(topology(ink, static_cast<int>(pitch * pitch / 4) + 1)),
      bay_pixels_(bays_of(ink)) {
  const std::vector<float> depth = depths(bay_pixels_);
  Ink cores = ink.blank_copy();
  for (int i = 0; i < ink.size(); ++i) cores.pixels[i] = depth[i] > slightest_bay * pitch;
  for (const Ink& core : pieces(cores)) {
    Point sum;
    float deepest = 0;
    for (int i = 0; i < ink.size(); ++i) {
      if (core.pixels[i] == 0) continue;
      sum = sum + ink.centre(i);
      deepest = std::max(deepest, depth[i]);
    }
    const Point middle = sum * (1.0F / core.area()) - box_.corner();
    bays_.push_back(
        {middle.scaled({1 / box_.x.size(), 1 / box_.y.size()}),
         std::min(1.0F, (deepest / pitch - slightest_bay) / (plain_bay - slightest_bay))});
  }
}

float Silhouette::faults(Dots dots, Lines columns, Lines rows) const {
  const Point size{columns.steps() + 1.0F, rows.steps() + 1.0F};
  std::vector<Point> drawn_bays;  // In dots from the corner of the box.
  for (Dots rest = bay_dots(dots); rest != 0; rest &= rest - 1) {
    const int bit = std::countr_zero(rest);
    const int row = bit / cell_width;
    drawn_bays.push_back({bit % cell_width - columns.first + 0.5F, row - rows.first + 0.5F});
  }
  const Topology drawn = topology(dots);
  float faults = std::abs(drawn.pieces - topology_.pieces) +
                 hole_faults * std::abs(drawn.holes - topology_.holes);
  for (const Bay& bay : bays_) {
    float nearest = cell_width;
    for (const Point dot : drawn_bays)
      nearest = std::min(nearest, (dot - bay.middle.scaled(size)).length());
    faults += bay.weight * std::clamp(nearest - bay_leeway, 0.0F, 1.0F);
  }
  for (const Point dot : drawn_bays) {
    const auto in_bay = [&](Point step) {
      const Point share = (dot + step).scaled({1 / size.x, 1 / size.y});
      return bay_pixels_.at(box_.corner() + share.scaled(box_.size()));
    };
    constexpr std::array<Point, 5> around{{{0, 0}, {0.5F, 0}, {-0.5F, 0}, {0, 0.5F}, {0, -0.5F}}};
    if (std::ranges::none_of(around, in_bay)) faults += invented_bay_faults;
  }
  return faults;
}

}  // namespace lcdglyph::detail
