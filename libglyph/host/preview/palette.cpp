#include "host/preview/palette.hpp"

#include <fmt/core.h>

#include <lcdglyph/error.hpp>

#include "host/base/names.hpp"

namespace lcdglyph::detail {
namespace {

constexpr GlassColours palettes[] = {
    {"green", {156, 198, 36}, {143, 183, 34}, {22, 38, 16}},
    {"blue", {36, 78, 226}, {28, 62, 198}, {236, 243, 255}},
};

}  // namespace

std::vector<std::string> palette_names() {
  std::vector<std::string> names;
  for (const GlassColours& palette : palettes) names.emplace_back(palette.name);
  return names;
}

const GlassColours& palette_named(std::string_view name) {
  for (const GlassColours& palette : palettes) {
    if (palette.name == name) return palette;
  }
  throw Error(unknown_name("glass", name, palette_names()));
}

std::string hex_colour(Colour colour) {
  return fmt::format("{:02x}{:02x}{:02x}", colour.r, colour.g, colour.b);
}

}  // namespace lcdglyph::detail
