#include "host/preview/drawing.hpp"

#include "host/preview/blocks.hpp"
#include "host/preview/palette.hpp"
#include "support/catch.hpp"
#include "support/notation.hpp"

namespace lcdglyph::detail {
namespace {

RenderedScreen two_cells() { return {2, {dots("#...."), dots("..... .#...")}, "blue", "a<b&\x01"}; }

TEST_CASE("a picture has lit dots, dark dots, and gaps between dots and between cells") {
  const RenderedScreen screen = two_cells();
  const Picture picture = screens_picture({&screen, 1});
  const GlassColours& blue = palette_named("blue");
  constexpr int corner = 30;  // A bezel of 1 mm, and a margin of 2.
  CHECK(luma(picture.at(0, 0)) < 32);
  CHECK(picture.at(corner, corner) == blue.lit);
  CHECK(picture.at(corner + 5, corner) == blue.ground);
  CHECK(picture.at(corner + 6, corner) == blue.dark);
  CHECK(picture.at(corner + 32, corner) == blue.ground);
  CHECK(picture.at(corner + 36 + 6, corner + 7) == blue.lit);
}

TEST_CASE("the text stays text in an SVG") {
  const RenderedScreen screen = two_cells();
  CHECK_THAT(screens_svg({&screen, 1}), has("<title>a&lt;b&amp;\uFFFD</title>"));
}

TEST_CASE("a terminal gets two rows of dots to a line") {
  CHECK_THAT(screen_blocks(two_cells(), false), has("┐\n│ ▀      ▄    │\n"));
}

}  // namespace
}  // namespace lcdglyph::detail
