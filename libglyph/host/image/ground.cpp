// What is ink and what is ground.
//
// In an opaque picture one tone is the ground (see polarity.cpp). Ink is then distance from the
// ground's colour, so that yellow on white counts.
//
// Where some pixels are clear, the rest are the drawing, whatever their colour. But if it has two
// flat tones and one is enclosed by the other, as eyes are by a face, the enclosed tone is left
// dark.
#include <algorithm>
#include <cmath>
#include <optional>

#include "host/image/ink.hpp"
#include "host/image/shades.hpp"

namespace lcdglyph::detail {
namespace {

// Differences in shade, of 255.
constexpr int least_contrast = 12;        ///< Less is noise.
constexpr int least_alpha_contrast = 32;  ///< Less is a tint, and no clear ground.
constexpr int two_tone_contrast = 96;     ///< Less is the shading of one tone.

constexpr Colour white{255, 255, 255};
constexpr Colour black{0, 0, 0};

/// Spreads the shades over the whole scale. False, with nothing done, if they are all but equal.
bool stretch(InkMap& ink) {
  const auto [least, most] = std::ranges::minmax(ink.values());
  const int range = most - least;
  if (range < least_contrast) return false;
  for (std::uint8_t& shade : ink.values()) shade = (shade - least) * UINT8_MAX / range;
  return true;
}

/// The colour that, near enough, more than half of the chosen pixels have.
template <typename Chosen>
std::optional<Colour> prevailing_colour(const Picture& picture, Chosen chosen) {
  const auto near = [](Colour a, Colour b) {
    return std::abs(a.r - b.r) + std::abs(a.g - b.g) + std::abs(a.b - b.b) <= 2 * least_contrast;
  };
  Colour leader;
  std::int64_t lead = 0;  // Boyer and Moore's majority vote.
  for (const Colour colour : picture.values()) {
    if (!chosen(colour)) continue;
    if (lead == 0) leader = colour;
    lead += near(colour, leader) ? 1 : -1;
  }
  Share share;
  for (const Colour colour : picture.values()) {
    if (chosen(colour)) share.add(near(colour, leader));
  }
  return share.value() > 0.5 ? std::optional(leader) : std::nullopt;
}

int colour_distance(Colour a, Colour b) {
  const auto squared = [](int value) { return value * value; };
  return std::sqrt((squared(a.r - b.r) + squared(a.g - b.g) + squared(a.b - b.b)) / 3.0);
}

/// For colours that differ in hue alone, or not at all.
InkMap ink_by_hue(const Picture& picture) {
  const Colour ground =
      prevailing_colour(picture, [](Colour) { return true; }).value_or(picture.values().back());
  InkMap ink = mapped(picture, [&](Colour colour) { return colour_distance(colour, ground); });
  if (stretch(ink)) return ink;
  return mapped(picture, [](Colour colour) { return (UINT8_MAX - luma(colour)) * colour.a / 255; });
}

Inking opaque_ink(const Picture& picture, const std::optional<GlyphGrid>& grid) {
  Shades tones;
  for (const Colour colour : picture.values()) tones.add(luma(colour));
  if (tones.range() < least_contrast) return {ink_by_hue(picture)};
  const int split = tones.split();
  const auto dark = prevailing_colour(picture, [&](Colour each) { return luma(each) < split; });
  const auto light = prevailing_colour(picture, [&](Colour each) { return luma(each) >= split; });
  const Polarity polarity = grid ? glyph_polarity(picture, split, *grid)
                                 : picture_polarity(picture, split, dark.has_value());
  const bool on_dark = polarity.light_ink;
  const std::optional<Colour> ground = on_dark ? dark : light;
  const int toward_ink = on_dark ? 1 : -1;
  InkMap ink = mapped(picture, [&](Colour colour) {
    const int contrast =
        toward_ink * (luma(colour) - luma(ground.value_or(on_dark ? black : white)));
    return contrast <= 0 ? 0 : ground ? colour_distance(colour, *ground) : contrast;
  });
  stretch(ink);
  return {std::move(ink), polarity};
}

/// Of the solid pixels that touch a less solid one, the share that are light.
double light_outline_share(const Picture& picture, int solid, int split) {
  Share light;
  const auto pair = [&](Colour a, Colour b) {
    if ((a.a >= solid) != (b.a >= solid)) light.add(luma(a.a >= solid ? a : b) >= split);
  };
  for (int y = 0; y < picture.height(); ++y) {
    for (int x = 0; x < picture.width(); ++x) {
      if (x > 0) pair(picture.at(x - 1, y), picture.at(x, y));
      if (y > 0) pair(picture.at(x, y - 1), picture.at(x, y));
    }
  }
  return light.value();
}

InkMap ink_on_clear(const Picture& picture) {
  const int solid = std::ranges::max(picture.values(), {}, &Colour::a).a - least_contrast;
  Shades tones;
  Share covered;
  for (const Colour colour : picture.values()) {
    if (colour.a >= solid) tones.add(luma(colour));
    covered.add(colour.a >= solid);
  }
  const int split = tones.split();
  // In a shaded drawing, many pixels lie in the middle third of the range, and neither tone is a
  // feature.
  constexpr double most_between_tones = 0.25;
  Share between;
  for (const Colour colour : picture.values()) {
    const int place = 3 * (luma(colour) - tones.lowest()) / (tones.range() + 1);
    if (colour.a >= solid) between.add(place == 1);
  }
  const bool two_toned =
      tones.range() >= two_tone_contrast && between.value() <= most_between_tones;
  // A tone that has next to none of the outline is enclosed by the other.
  constexpr double least_outside = 0.1;
  const double light_outside = two_toned ? light_outline_share(picture, solid, split) : 0.5;
  const bool dark_is_enclosed = light_outside > 1 - least_outside;
  // Light that fills the picture but for its corners is a plate, with the drawing on it.
  constexpr double smallest_plate = 0.85;
  const bool is_plate = dark_is_enclosed && covered.value() > smallest_plate;
  const bool light_is_ink = light_outside >= least_outside && !is_plate;
  const bool dark_is_ink = !dark_is_enclosed || is_plate;
  InkMap ink = mapped(picture, [&](Colour colour) {
    return (luma(colour) >= split ? light_is_ink : dark_is_ink) ? colour.a : 0;
  });
  stretch(ink);
  return ink;
}

}  // namespace

bool has_clear_ground(const Picture& picture) {
  const auto [clearest, most_solid] = std::ranges::minmax(picture.values(), {}, &Colour::a);
  return most_solid.a - clearest.a >= least_alpha_contrast;
}

Inking ink_of(const Picture& picture, const std::optional<GlyphGrid>& grid) {
  return has_clear_ground(picture) ? Inking{ink_on_clear(picture)} : opaque_ink(picture, grid);
}

}  // namespace lcdglyph::detail
