#include "host/preview/drawing.hpp"

#include "host/preview/blocks.hpp"
#include "support/catch.hpp"
#include "support/notation.hpp"

namespace lcdglyph::detail {
namespace {

Glass two_cells() {
  return {2, {dots("#...."), dots("..... .#...")}, palette_named("blue"), "a<b&\x01"};
}

TEST_CASE("a picture has lit dots, dark dots, and gaps between dots and between cells") {
  const Glass glass = two_cells();
  const Picture picture = glass_picture({&glass, 1});
  constexpr int corner = glass_measure::bezel + glass_measure::margin;
  CHECK(picture.at(0, 0) == bezel_colour);
  CHECK(picture.at(corner, corner) == glass.palette.lit);
  CHECK(picture.at(corner + 5, corner) == glass.palette.ground);
  CHECK(picture.at(corner + 6, corner) == glass.palette.dark);
  CHECK(picture.at(corner + 32, corner) == glass.palette.ground);
  CHECK(picture.at(corner + 36 + 6, corner + 7) == glass.palette.lit);
}

TEST_CASE("the text stays text in an SVG") {
  const Glass glass = two_cells();
  CHECK_THAT(glass_svg({&glass, 1}), has("<title>a&lt;b&amp;\uFFFD</title>"));
}

TEST_CASE("a terminal gets two rows of dots to a line") {
  CHECK_THAT(glass_blocks(two_cells(), false), has("┐\n│ ▀      ▄    │\n"));
}

}  // namespace
}  // namespace lcdglyph::detail
