#include <random>

#include "host/charset/builtin_font.hpp"
#include "host/image/cutting.hpp"
#include "host/rom/rom.hpp"

namespace lcdglyph::detail {
namespace {

using namespace drawing;

constexpr Colour grey{128, 128, 128};
constexpr Colour magenta{255, 0, 255};

TEST_CASE("the drawing is told from its ground, whatever their colours") {
  const auto [ink, ground] = GENERATE(table<Colour, Colour>({{black, white},
                                                             {white, black},
                                                             {white, clear},
                                                             {black, clear},
                                                             {{0, 0, 0, 90}, clear},
                                                             {{255, 230, 0}, white},
                                                             {{230, 230, 230}, white},
                                                             {white, {20, 40, 220}},
                                                             {{255, 0, 0}, {0, 128, 0}}}));
  for (const Pattern& pattern : {heart(), bell(), flag()}) {
    CHECK(cut(drawn(pattern, {ink, ground})) == Cells{pattern});
  }
}

/// From empty to full. Each is mostly ink, and so is its border.
Cells batteries() {
  Cells levels{dots(".###. #...# #...# #...# #...# #...# #...# #####")};
  for (int y = 6; y > 0; --y) {
    levels.push_back(levels.back());
    for (int x = 0; x < cell_width; ++x) levels.back().set(x, y, true);
  }
  return levels;
}

TEST_CASE("black icons that fill their cell are not taken for ground") {
  const int scale = GENERATE(1, 10);
  for (const Pattern& battery : batteries()) {
    CHECK(cut(drawn(battery, {.scale = scale})) == Cells{battery});
  }
  CHECK(warning_for(drawn(batteries().front(), {.scale = scale})).empty());
  const Picture strip = drawn(batteries(), 7, {.scale = scale});
  CHECK(cut(strip, {.sheet = true}) == batteries());
  CHECK(warning_for(strip, {.sheet = true}).empty());
}

TEST_CASE("the black steps of a bar graph are not taken for ground") {
  Pattern bar;
  for (int y = 7; y > 0; --y) {
    for (int x = 0; x < cell_width; ++x) bar.set(x, y, true);
    CHECK(cut(drawn(bar)) == Cells{bar});
  }
}

TEST_CASE("a black outline or frame around a larger picture is not taken for ground") {
  Picture framed(20, 16, black);
  framed.fill(1, 1, 18, 14, white);
  CHECK(lit_dots(cut(framed, {.cells = {{4, 2}}})) == 20 * 16 - 18 * 14);
  Picture battery(10, 16, black);
  for (const int left : {0, 8}) battery.fill(left, 0, 2, 2, white);
  CHECK(lit_dots(cut(battery, {.cells = {{2, 2}}})) == 10 * 16 - 8);
}

TEST_CASE("letters are read in either polarity, alone and in a sheet") {
  const auto [ink, ground] = GENERATE(table<Colour, Colour>({{black, white}, {white, black}}));
  const Cells letters{dots(".###. #...# #...# #...# ##### #...# #...#"),
                      dots("####. #...# #...# ####. #...# #...# ####."),
                      dots("#...# ##.## #.#.# #.#.# #...# #...# #...#"),
                      dots("..... ..... .###. #...# ##### #.... .###."),
                      dots("..... .##.. .##.. ..... .##.. .##..")};
  for (const Pattern& letter : letters) {
    CHECK(cut(drawn(letter, {ink, ground})) == Cells{letter});
    CHECK(cut(drawn(letter, {.ink = ink, .ground = ground, .scale = 6})) == Cells{letter});
  }
  CHECK(cut(drawn(letters, 5, {ink, ground}), {.sheet = true}) == letters);
}

TEST_CASE("few glyphs are misread as single opaque cells, and fewer in silence") {
  const auto [ink, ground, misread_percent, silent_percent] = GENERATE(
      table<Colour, Colour, double, double>({{black, white, 1.6, 0.3}, {white, black, 9, 3}}));
  const Glyphs font = builtin_font(Cell::dots_5x8, usual_baseline);
  int misread = 0;
  int silent = 0;
  for (const auto& [character, glyph] : font) {
    const Picture picture = drawn(glyph, {ink, ground});
    if (cut(picture) == Cells{glyph} || glyph.blank()) continue;
    ++misread;
    silent += warning_for(picture).empty() ? 1 : 0;
  }
  CHECK(100.0 * misread / font.size() <= misread_percent);
  CHECK(100.0 * silent / font.size() <= silent_percent);
}

TEST_CASE("a margin shows which tone is the ground") {
  const Pattern battery = batteries().front();
  const Style style{.ink = white, .ground = black, .scale = 8, .margin = GENERATE(5, 8, 20)};
  CHECK(cut(drawn(battery, style)) == Cells{battery});
}

TEST_CASE("a close call between ink and ground is reported") {
  const Picture half = drawn(dots("..... ..... ..... ..... ##### ##### ##### #####"));
  CHECK(warning_for(half) ==
        "read as dark on light, which was a close call; invert = true lights the other tone");
  CHECK(warning_for(half, {.invert = true}).empty());
}

TEST_CASE("a picture of one colour is as lit as it is dark") {
  CHECK(lit_dots(cut(Picture(5, 8, black))) == 40);
  CHECK(lit_dots(cut(Picture(50, 80, white))) == 0);
  CHECK(lit_dots(cut(Picture(5, 8, clear))) == 0);
}

TEST_CASE("invert lights the ground") {
  CHECK(cut(drawn(heart()), {.invert = true}) ==
        Cells{dots("##### #.#.# ..... ..... #...# ##.## ##### #####")});
}

TEST_CASE("on a clear ground, an enclosed tone stays dark and any other is lit") {
  const Pattern block = dots("..... ##### ##### #####");
  Picture face = drawn(block, {{255, 220, 0}, clear});
  face.at(1, 2) = face.at(3, 2) = black;
  CHECK(cut(face) == Cells{dots("..... ##### #.#.# #####")});
  face.fill(0, 3, 5, 1, black);
  CHECK(cut(face) == Cells{block});
}

TEST_CASE("enlarged pixel art comes back exact, with or without grid lines") {
  const auto [scale, line] =
      GENERATE(table<int, int>({{2, 0}, {7, 0}, {1, 1}, {2, 1}, {9, 1}, {10, 3}}));
  for (const Colour between : {white, grey, black}) {
    for (const int margin : {0, line}) {
      CAPTURE(scale, line, margin, between.r);
      for (const Pattern& pattern : {heart(), flag(), speck()}) {
        const Style style{.scale = scale, .line = line, .margin = margin, .between = between};
        CHECK(cut(drawn(pattern, style)) == Cells{pattern});
      }
    }
  }
}

TEST_CASE("a margin around pixel art is dropped") {
  const int margin = GENERATE(3, 8, 29);
  CHECK(cut(drawn(bell(), {.scale = 8, .margin = margin})) == Cells{bell()});
  const Picture grid = drawn(bell(), {.scale = 9, .line = 1, .margin = 1, .between = grey});
  Picture framed(grid.width() + 2 * margin, grid.height() + 2 * margin, white);
  for (int y = 0; y < grid.height(); ++y) {
    for (int x = 0; x < grid.width(); ++x) framed.at(x + margin, y + margin) = grid.at(x, y);
  }
  CHECK(cut(framed) == Cells{bell()});
}

TEST_CASE("noise does not hide the grid") {
  Picture picture = drawn(flag(), {{30, 30, 30}, {225, 225, 225}, 9, 2, 0, 2, {30, 30, 30}});
  std::mt19937 random(1);
  for (int y = 0; y < picture.height(); ++y) {
    for (int x = 0; x < picture.width(); ++x) {
      const std::uint8_t shade = picture.at(x, y).r + random() % 51 - 25;
      picture.at(x, y) = {shade, shade, shade};
    }
  }
  CHECK(cut(picture) == Cells{flag()});
}

TEST_CASE("a picture may leave out the cursor's row") {
  Picture short_one(15, 21, white);
  short_one.fill(0, 18, 6, 3, black);
  CHECK(cut(short_one) == Cells{dots("..... ..... ..... ..... ..... ..... ##...")});
}

TEST_CASE("a 5x10 picture needs its cell") {
  const Pattern tall = lowered(flag().in_cell(Cell::dots_5x10), 3);
  CHECK(cut(drawn(tall, {.scale = 4}), {.cell = Cell::dots_5x10}) == Cells{tall});
  CHECK_THROWS_WITH(cut(drawn(tall, {.scale = 4})), has(R"(give cell = "5x10")"));
}

TEST_CASE("any other picture is scaled into one cell, with a warning") {
  CHECK(cut(disc(101)) == Cells{dots("..... .###. ##### ##### ##### .###.")});
  CHECK_THAT(warning_for(disc(101)), has("scaled 101x101 down to one cell"));
  CHECK(warning_for(drawn(heart(), {.scale = 20})).empty());
}

TEST_CASE("a strip is not squeezed into one cell") {
  CHECK_THROWS_WITH(cut(drawn({heart(), bell()}, 2)),
                    has("10x8 holds 2x1 cells; give sheet = true"));
  CHECK_THROWS_WITH(cut(drawn({heart(), bell(), flag()}, 3, {.gap = 1})), has("give sheet = true"));
}

TEST_CASE("a sheet's scale, gap and margin are found, or may be given") {
  const Cells sprites{heart(), bell(), flag(), flag(), bell(), heart()};
  const auto [scale, gap, margin] = GENERATE(table<int, int, int>(
      {{1, 0, 0}, {1, 1, 0}, {1, 1, 1}, {1, 3, 0}, {1, 2, 3}, {4, 0, 0}, {4, 4, 4}, {3, 2, 1}}));
  for (const int columns : {6, 3, 1}) {
    for (const Colour between : {white, magenta}) {
      CAPTURE(scale, gap, margin, columns);
      const Picture sheet = drawn(
          sprites, columns, {.scale = scale, .gap = gap, .margin = margin, .between = between});
      CHECK(cut(sheet, {.sheet = true}) == sprites);
      const TileOptions given{.sheet = true, .gap = {{gap, gap}}, .margin = {{margin, margin}}};
      CHECK(cut(sheet, given) == sprites);
      CHECK(warning_for(sheet, given).empty());
    }
  }
}

TEST_CASE("a guessed gap is reported") {
  CHECK(warning_for(drawn({heart(), bell(), flag()}, 3, {.gap = 2}), {.sheet = true}) ==
        "read as 3x1 cells, as with gap = 2 and margin = 0");
}

TEST_CASE("a sheet may have grid lines between its dots") {
  const Cells sprites{heart(), bell(), flag(), speck()};
  CHECK(cut(drawn(sprites, 2, {.scale = 4, .line = 1, .margin = 1, .between = grey}),
            {.sheet = true}) == sprites);
}

TEST_CASE("blank frames and blank columns are not taken for gaps") {
  const Cells blinking{heart(), {}, heart(), {}, heart(), {}, heart()};
  CHECK(cut(drawn(blinking, 7), {.sheet = true}) == blinking);
  Cells falling;
  for (int y = 0; y < 7; ++y) falling.push_back(lowered(dots("..#.."), y));
  CHECK(cut(drawn(falling, 7), {.sheet = true}) == falling);
}

/// Each glyph in a tile `pitch` dots wide, as fonts for other displays come.
Picture tiled(const Cells& glyphs, int columns, int pitch, int left) {
  Picture sheet(columns * pitch, 8 * (static_cast<int>(glyphs.size()) / columns), white);
  for (int y = 0; y < sheet.height(); ++y) {
    for (int x = 0; x < sheet.width(); ++x) {
      if (glyphs[y / 8 * columns + x / pitch].dot(x % pitch - left, y % 8)) sheet.at(x, y) = black;
    }
  }
  return sheet;
}

Cells rom_glyphs(std::string_view text) {
  const Rom rom = load_rom("a00");
  Cells glyphs;
  for (const char code : text) glyphs.push_back(rom.glyphs[code].pattern.in_cell(Cell::dots_5x8));
  return glyphs;
}

TEST_CASE("tiles that are wider than a cell are cut at their own pitch, though the size suits 5") {
  const auto [columns, pitch, left] =
      GENERATE(table<int, int, int>({{5, 6, 0}, {10, 6, 1}, {5, 8, 0}, {10, 8, 1}, {5, 7, 1}}));
  CAPTURE(columns, pitch, left);
  const Cells glyphs = rom_glyphs("ABCDEFGHKM");
  const Picture sheet = tiled(glyphs, columns, pitch, left);
  CHECK(cut(sheet, {.sheet = true}) == glyphs);
  CHECK_THAT(warning_for(sheet, {.sheet = true}), has("as with gap = "));
}

TEST_CASE("a sheet is never cut at the wrong pitch in silence") {
  const Cells sparse = rom_glyphs(GENERATE("AECX-", "il!1-", "12:45", "-+-+="));
  for (const int pitch : {6, 7, 8}) {
    CAPTURE(pitch);
    CHECK_THAT(warning_for(tiled(sparse, 5, pitch, 0), {.sheet = true}), has("gap = "));
  }
  Picture boxes(80, 16, white);  // Icons of 16x16, which touch.
  for (int left = 0; left < 80; left += 16) {
    boxes.fill(left, 0, 16, 2, black);
    boxes.fill(left + 3, 0, 4, 13 - left / 16, black);
  }
  CHECK_THAT(warning_for(boxes, {.sheet = true}), has("seems to repeat every 16x8 dots"));
  CHECK(warning_for(tiled(rom_glyphs("ABCDEF"), 6, 5, 0), {.sheet = true}).empty());
}

TEST_CASE("a sheet of the wrong size is refused") {
  Picture strip(33, 8, white);
  for (int x = 0; x < strip.width(); ++x) strip.at(x, x % 7) = black;
  CHECK_THROWS_WITH(cut(strip, {.sheet = true}),
                    "p.png: error: 33x8 is not a whole number of 5x8 cells; give \"gap\", or "
                    "\"cells\" to scale it");
  CHECK_THROWS_WITH(cut(drawn({heart(), bell()}, 2), {.sheet = true, .cells = {{16, 16}}}),
                    has("is not a sheet of 16x16 cells"));
}

TEST_CASE("a picture drawn for its cells is cut exactly, with or without their gaps") {
  const Cells tiles{heart(), bell(), flag(), speck(), flag(), heart()};
  for (const int scale : {1, 3}) {
    for (const int gap : {0, scale}) {
      CHECK(cut(drawn(tiles, 3, {.scale = scale, .gap = gap}), {.cells = {{3, 2}}}) == tiles);
    }
  }
}

TEST_CASE("a disc stays round across the gaps, and in the middle") {
  // 5x2 cells are 29x17 dots, so the disc is 17 wide and has just the middle three columns.
  const Cells tiles = cut(disc(170), {.cells = {{5, 2}}});
  CHECK(lit_dots({tiles[0], tiles[4], tiles[5], tiles[9]}) == 0);
  CHECK(lit_dots({tiles[2], tiles[7]}) == 80);
  CHECK(tiles[1].dot(0, 7));
  for (int y = 0; y < 8; ++y) {
    for (int x = 0; x < cell_width; ++x) CHECK(tiles[1].dot(x, y) == tiles[8].dot(4 - x, 7 - y));
  }
}

TEST_CASE("dithering keeps a shade, where a threshold loses it") {
  const Picture quarter(20, 16, {191, 191, 191});
  CHECK(lit_dots(cut(quarter, {.cells = {{4, 2}}})) == 0);
  CHECK(std::abs(lit_dots(cut(quarter, {.cells = {{4, 2}}, .dither = true})) - 320 / 4) <= 8);
}

}  // namespace
}  // namespace lcdglyph::detail
