// The shape is what stands out from the ground, less its shadow. Highlights and gradients within it
// are ignored. But a mark in the middle of a plate, far lighter or darker than it, is cut out.
#include "host/image/icon_ink.hpp"

#include "host/fit/icon.hpp"
#include "host/fit/silhouette.hpp"
#include "host/image/shades.hpp"

namespace lcdglyph::detail {
namespace {

/// Shades that differ by less are one tone, as JPEG and smoothing leave it.
constexpr int tone_breadth = 32;

/// How strongly each pixel belongs to the shape, and what it must exceed.
struct Presence {
  InkMap map;
  int level;
  bool opaque;
};

Presence presence_of(const Picture& picture, const InkMap& ink) {
  // In percent. An edge is put a little under half way, so that thin lines stay whole. But a shape
  // of several tones may have a shadow, which is seldom two thirds opaque.
  constexpr int edge = 45;
  constexpr int above_shadow = 68;
  if (has_clear_ground(picture)) {
    Shades alphas;
    Shades tones;
    for (const Colour colour : picture.values()) {
      alphas.add(colour.a);
      if (colour.a > UINT8_MAX / 2) tones.add(luma(colour));
    }
    const int percent = tones.range() < tone_breadth ? edge : above_shadow;
    return {mapped(picture, [](Colour colour) { return colour.a; }),
            alphas.highest() * percent / 100, false};
  }
  Shades drawn;
  for (const int shade : ink.values()) {
    if (shade > tone_breadth) drawn.add(shade);
  }
  return {ink, drawn.median() * edge / 100, true};
}

/// Interpolates, so that a small picture's outline comes out smooth. Outside, the shade is 0.
float shade_at(const InkMap& map, Point point) {
  const Point from_centres = point - Point{0.5F, 0.5F};
  const int x = static_cast<int>(std::floor(from_centres.x));
  const int y = static_cast<int>(std::floor(from_centres.y));
  const auto at = [&](int column, int row) -> float {
    return map.has(column, row) ? map.at(column, row) : 0;
  };
  const auto along = [&](int row) {
    return std::lerp(at(x, row), at(x + 1, row), from_centres.x - x);
  };
  return std::lerp(along(y), along(y + 1), from_centres.y - y);
}

/// Where the pixels of the ink lie in the picture.
struct Crop {
  Point corner;
  float step;

  Point to_picture(Point point) const { return corner + point * step; }
  Point to_ink(Point point) const { return (point - corner) * (1 / step); }
};

/// Calls `visit` with the middle of each pixel that belongs to the shape.
void for_each_present(const Presence& presence, const auto& visit) {
  for (int y = 0; y < presence.map.height(); ++y) {
    for (int x = 0; x < presence.map.width(); ++x) {
      if (presence.map.at(x, y) > presence.level) visit(Point{x + 0.5F, y + 0.5F});
    }
  }
}

Ink traced(const Presence& presence, const Crop& crop) {
  Ink shape = Ink::around(0, 0, icon_pixels, icon_pixels);
  for (int y = 0; y < icon_pixels; ++y) {
    for (int x = 0; x < icon_pixels; ++x) {
      const int pixel = shape.index(x, y);
      shape.pixels[pixel] =
          shade_at(presence.map, crop.to_picture(shape.centre(pixel))) > presence.level;
    }
  }
  // In a large picture, a hairline could slip between those points.
  if (crop.step > 1) {
    for_each_present(presence,
                     [&](Point point) { shape.pixels[shape.index(crop.to_ink(point))] = 1; });
  }
  return shape;
}

/// On an opaque ground, a pale part of the drawing looks like a hole. A true one shows the ground.
Ink with_pale_parts(Ink shape, const InkMap& ink, const Crop& crop) {
  constexpr int most_ground_ink = 6;
  constexpr double least_ground_share = 0.25;
  for (const Ink& hole : pieces(holes_of(shape))) {
    Share ground;
    for (int i = 0; i < hole.size(); ++i) {
      if (hole.pixels[i] == 0) continue;
      const auto [x, y] = crop.to_picture(hole.centre(i));
      ground.add(!ink.has(x, y) || ink.at(x, y) <= most_ground_ink);
    }
    if (ground.value() < least_ground_share) shape = united(shape, hole);
  }
  return shape;
}

bool could_bear_mark(const Ink& shape) {
  constexpr float most_bays = 0.016F;  // Against its area: it is convex, but for roughness.
  return topology(shape, 1) == Topology{1, 0} && bays_of(shape).area() < most_bays * shape.area() &&
         4 * std::ranges::max(depths(shape)) > icon_pixels;
}

Ink marks_on(const Ink& plate, const InkMap& lumas, const Crop& crop) {
  // Depths below the outline, against the greatest. The plate's own tone is taken between the rim
  // and the field. A mark reaches into the field, and little of it lies on the rim.
  constexpr float edge = 0.1F;
  constexpr float rim = 0.2F;
  constexpr float field = 0.55F;
  constexpr double most_on_rim = 0.15;
  constexpr float faintest_mark = 60;
  constexpr float mark_level = 0.5F;        // Of the way from the plate's tone to the mark's.
  constexpr float most_off_centre = 0.14F;  // Light falls from one side, so that is a highlight.

  std::vector<float> depth = depths(plate);
  const float deepest = std::ranges::max(depth);
  const auto luma_at = [&](int i) { return shade_at(lumas, crop.to_picture(plate.centre(i))); };
  Shades around;
  Shades within;
  for (int i = 0; i < plate.size(); ++i) {
    depth[i] /= deepest;
    if (depth[i] > rim) (depth[i] < field ? around : within).add(static_cast<int>(luma_at(i)));
  }
  const int tone = around.median();
  const float contrast =
      (within.highest() - tone > tone - within.lowest() ? within.highest() : within.lowest()) -
      tone;
  Ink marks = plate.blank_copy();
  if (std::abs(contrast) < faintest_mark) return marks;
  Ink contrasting = marks;
  for (int i = 0; i < plate.size(); ++i)
    contrasting.pixels[i] = depth[i] > edge && (luma_at(i) - tone) / contrast > mark_level;
  for (const Ink& mark : pieces(contrasting)) {
    Share on_rim;
    bool in_field = false;
    for (int i = 0; i < plate.size(); ++i) {
      if (mark.pixels[i] == 0) continue;
      on_rim.add(depth[i] < rim);
      in_field |= depth[i] > field;
    }
    if (in_field && on_rim.value() < most_on_rim) marks = united(marks, mark);
  }
  const float off_centre = std::abs(marks.box().x.middle() - plate.box().x.middle());
  return off_centre < most_off_centre * icon_pixels ? marks : plate.blank_copy();
}

}  // namespace

Ink icon_ink(const Picture& picture, const InkMap& ink) {
  const Presence presence = presence_of(picture, ink);
  Box box;
  for_each_present(presence, [&](Point point) { box.include(point); });
  if (box.x.empty()) return {};
  // Smoothing carries the outline up to a pixel beyond those middles.
  const Crop crop{box.corner() - Point{1, 1}, (box.longer_side() + 2) / icon_pixels};
  Ink shape = traced(presence, crop);
  if (presence.opaque) shape = with_pale_parts(shape, ink, crop);
  return could_bear_mark(shape) ? without(shape, marks_on(shape, mapped(picture, luma), crop))
                                : shape;
}

}  // namespace lcdglyph::detail
