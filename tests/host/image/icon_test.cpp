// Icons from Debian's adwaita-icon-theme and famfamfam-silk. Each must have the dots that anyone
// would draw for it.
#include "host/image/cutting.hpp"
#include "host/system/input.hpp"

namespace lcdglyph::detail {
namespace {

using namespace drawing;

Picture theme_icon(const std::string& name) {
  return decode_picture(read_bytes("/usr/share/icons/" + name + ".png"), name);
}

Picture silk(const std::string& name) { return theme_icon("silk/16x16/" + name); }
Picture shaded(const std::string& name) { return theme_icon("Adwaita/48x48/legacy/" + name); }
Picture flat(const std::string& name) {
  return theme_icon("Adwaita/16x16/" + name + "-symbolic.symbolic");
}

Picture on_white(Picture picture) {
  for (int y = 0; y < picture.height(); ++y) {
    for (int x = 0; x < picture.width(); ++x) {
      const Colour colour = picture.at(x, y);
      const auto mixed = [&](int channel) -> std::uint8_t {
        return 255 - (255 - channel) * colour.a / 255;
      };
      picture.at(x, y) = {mixed(colour.r), mixed(colour.g), mixed(colour.b)};
    }
  }
  return picture;
}

/// Moved to the top of its cell.
Pattern icon_of(const Picture& picture) { return lowered(cut(picture).at(0), -8); }

Pattern plus() { return dots("..#.. ..#.. ##### ..#.. ..#.."); }

TEST_CASE("a plus, a minus and a cross are drawn by their strokes, however bold or shaded") {
  CHECK(icon_of(shaded("list-add")) == plus());
  CHECK(icon_of(flat("actions/list-add")) == plus());
  CHECK(icon_of(on_white(flat("actions/list-add"))) == plus());
  CHECK(icon_of(shaded("list-remove")) == dots("#####"));
  for (const Picture& cross : {silk("cross"), on_white(silk("cross")), shaded("window-close")}) {
    CHECK(icon_of(cross) == dots("#...# .#.#. ..#.. .#.#. #...#"));
  }
}

TEST_CASE("a tick keeps its corner") {
  const Pattern tick = dots("....# ...#. #.#.. .#...");
  CHECK(icon_of(silk("tick")) == tick);
  CHECK(differing_dots(icon_of(flat("actions/object-select")), tick) <= 1);
}

TEST_CASE("an icon is cropped to its drawing, and a hairline is kept") {
  Picture picture(1000, 700, white);
  picture.fill(650, 100, 2, 402, black);
  picture.fill(450, 300, 402, 2, black);
  CHECK(icon_of(picture) == plus());
}

TEST_CASE("a highlight is no part of the shape, in one cell or across several") {
  CHECK(icon_of(silk("stop")) == dots(".###. ##### ##### ##### .###."));
  CHECK(icon_of(on_white(silk("stop"))) == dots(".###. ##### ##### ##### .###."));
  const Cells tiles = cut(silk("stop"), {.cells = {{3, 2}}});
  CHECK(lit_dots({tiles[1], tiles[4]}) >= 60);  // The octagon is 14 pixels high, and one is a gap.
}

TEST_CASE("an arrow keeps its head") {
  CHECK(icon_of(silk("arrow_up")) == dots("..#.. .###. #.#.# ..#.. ..#.. ..#.. ..#.."));
  CHECK(icon_of(silk("arrow_down")) == dots("..#.. ..#.. ..#.. ..#.. #.#.# .###. ..#.."));
  CHECK(icon_of(silk("arrow_left")) == dots("..#.. .#... ##### .#... ..#.."));
  CHECK(icon_of(shaded("go-next")) == dots("..#.. ...#. ##### ...#. ..#.."));
}

TEST_CASE("a diamond is no arrow") {
  Picture diamond(41, 41, white);
  for (int y = 0; y < 41; ++y)
    diamond.fill(std::abs(y - 20), y, 41 - 2 * std::abs(y - 20), 1, black);
  CHECK(icon_of(diamond) == dots("..#.. .###. ##### .###. ..#.."));
}

TEST_CASE("a badge gives its mark") {
  CHECK(icon_of(silk("add")) == plus());
  CHECK(icon_of(silk("delete")) == dots("#####"));
}

TEST_CASE("a filled icon keeps its symmetry, its holes and its cleft") {
  for (const Picture& picture :
       {silk("lock"), shaded("changes-prevent"), flat("status/changes-prevent")}) {
    const Dots lock = to_dots(icon_of(picture));
    CHECK(lock == mirrored(lock, {0, 4}));
    CHECK(topology(lock) == Topology{1, 1});
  }
  for (const Picture& picture : {silk("heart"), shaded("emblem-favorite")}) {
    const Pattern heart = icon_of(picture);
    CHECK((heart.dot(1, 0) && !heart.dot(2, 0) && heart.dot(3, 0)));
    CHECK(heart.rows()[1] == row_mask);
  }
}

TEST_CASE("a shaded icon is not taken for pixel art") {
  CHECK_THAT(warning_for(silk("bin_closed")), has("scaled 16x16 down"));
}

TEST_CASE("pixel art that was enlarged unevenly is not redrawn") {
  Picture picture(64, 103, white);
  for (int y = 0; y < picture.height(); ++y) {
    for (int x = 0; x < picture.width(); ++x) {
      if (flag().dot(x * 5 / 64, y * 8 / 103)) picture.at(x, y) = black;
    }
  }
  CHECK(cut(picture) == Cells{flag()});
}

}  // namespace
}  // namespace lcdglyph::detail
