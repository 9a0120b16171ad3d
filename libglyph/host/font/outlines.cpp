#include "host/font/outlines.hpp"

namespace lcdglyph::detail {
namespace {

/// Enough for hairlines to stay whole and for joints to be told from bends.
constexpr float cap_height_pixels = 56;

/// The first of some letters of one shape that the face has.
Ink specimen(const Face& face, std::u32string_view letters, const Projection& projection) {
  const auto found =
      std::ranges::find_if(letters, [&](char32_t letter) { return face.has(letter); });
  return found != letters.end() ? or_blank([&] { return face.render(*found, projection); }) : Ink{};
}

Style style_of(const Face& face, const Projection& projection) {
  return measure_style({specimen(face, U"HНΗ", projection), specimen(face, U"zxхκ", projection),
                        specimen(face, U"nпη", projection)},
                       projection.scale.y);
}

}  // namespace

Fitter outline_fitter(const Face& face, int last_row) {
  constexpr float trial_em = 128;
  const Projection trial{{trial_em, trial_em}};
  const float em =
      trial_em * cap_height_pixels / std::max(style_of(face, trial).cap_height, trial_em / 4);
  const Projection upright{{em, em}, measure_slant(specimen(face, U"HНΗ", trial))};
  const auto inker = [&face, upright](char32_t character) {
    return face.has(character) ? face.render(character, upright) : Ink{};
  };
  return {inker, style_of(face, upright), last_row};
}

}  // namespace lcdglyph::detail
