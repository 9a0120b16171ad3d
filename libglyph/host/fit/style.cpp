#include "host/fit/style.hpp"

#include <optional>

namespace lcdglyph::detail {
namespace {

// The heights at which to cut a letter so as to miss both its bar and its serifs.
constexpr float lower_cut = 0.27F;
constexpr float upper_cut = 0.73F;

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
  Style style{.em = em, .cap_height = measured_or(height_of(specimens.capital), 0.72F * em)};
  style.x_height = std::clamp(measured_or(height_of(specimens.flat), 0.73F * style.cap_height),
                              0.5F * style.cap_height, 0.88F * style.cap_height);
  style.stem = style.bar = 0.12F * style.cap_height;
  style.breadth = 0.5F * style.cap_height;

  if (const auto stems = stems_at(specimens.capital, lower_cut)) {
    const auto& [left, right] = *stems;
    style.stem = left.size();
    style.bar =
        std::clamp(ink_in_column(specimens.capital, (left.high + right.low) / 2), 1.0F, style.stem);
    const float overhang = left.low - specimens.capital.box().x.low;
    if (overhang > 0.05F * style.cap_height) style.serif = overhang;
  }
  if (const auto stems = stems_at(specimens.two_stems, 0.4F)) {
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
  return std::abs(slant) < 0.03F ? 0 : slant;
}

}  // namespace lcdglyph::detail
