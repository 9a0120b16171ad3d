#include "host/fit/style.hpp"

#include <optional>

namespace lcdglyph::detail {
namespace {

// The heights at which to cut a letter so as to miss both its bar and its serifs.
constexpr float lower_cut = 0.27F;
constexpr float upper_cut = 0.73F;
constexpr float small_cut = 0.4F;  ///< Below the arch of n.

/// For a font that lacks a specimen: the proportions of a common sans-serif.
constexpr float usual_cap_height = 0.72F;  ///< In ems. The rest are against the capitals.
constexpr float usual_x_height = 0.73F;
constexpr float usual_stem = 0.12F;
constexpr float usual_breadth = 0.5F;

/// Outside this, the specimen is no small letter: the font has only capitals, or pictures.
constexpr Span likely_x_height{0.5F, 0.88F};

constexpr float shortest_serif = 0.05F;  ///< Less is the flare of a stem.
constexpr float least_slant = 0.03F;     ///< Less is a pixel's rounding.

float height_of(const Ink& letter) {
  return std::max(0.0F, letter.area() > 0 ? -letter.box().y.low : 0);
}

std::optional<std::pair<Span, Span>> stems_at(const Ink& letter, float share_of_height) {
  const std::vector<Span> runs = letter.runs(-share_of_height * height_of(letter));
  if (runs.size() != 2) return std::nullopt;
  return std::pair{runs[0], runs[1]};
}

float ink_in_column(const Ink& ink, float x) {
  int count = 0;
  for (int y = ink.top; y < ink.top + ink.height; ++y) count += ink.at(static_cast<int>(x), y);
  return count;
}

}  // namespace

Style measure_style(const Specimens& specimens, float em) {
  const auto measured_or = [](float measured, float guess) {
    return measured > 0 ? measured : guess;
  };
  Style style{.em = em,
              .cap_height = measured_or(height_of(specimens.capital), usual_cap_height * em)};
  style.x_height =
      std::clamp(measured_or(height_of(specimens.flat), usual_x_height * style.cap_height),
                 likely_x_height.low * style.cap_height, likely_x_height.high * style.cap_height);
  style.stem = style.bar = usual_stem * style.cap_height;
  style.breadth = usual_breadth * style.cap_height;

  if (const auto stems = stems_at(specimens.capital, lower_cut)) {
    const auto& [left, right] = *stems;
    style.stem = left.size();
    style.bar =
        std::clamp(ink_in_column(specimens.capital, (left.high + right.low) / 2), 1.0F, style.stem);
    const float overhang = left.low - specimens.capital.box().x.low;
    if (overhang > shortest_serif * style.cap_height) style.serif = overhang;
  }
  if (const auto stems = stems_at(specimens.two_stems, small_cut)) {
    style.breadth = stems->second.middle() - stems->first.middle();
  }
  return style;
}

float measure_slant(const Ink& capital) {
  const auto lower = stems_at(capital, lower_cut);
  const auto upper = stems_at(capital, upper_cut);
  if (!lower || !upper) return 0;
  const float run = upper->first.middle() - lower->first.middle() + upper->second.middle() -
                    lower->second.middle();
  const float slant = run / 2 / ((upper_cut - lower_cut) * height_of(capital));
  return std::abs(slant) < least_slant ? 0 : slant;
}

}  // namespace lcdglyph::detail
