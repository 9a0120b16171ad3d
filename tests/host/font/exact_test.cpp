// Fonts that already have dots.
#include "support/catch.hpp"
#include "support/notation.hpp"
#include "test_fonts.hpp"

namespace lcdglyph::detail {
namespace {

const BdfGlyph tight_a{'A', "5 7 0 0", "70 88 88 F8 88 88 88"};
const Pattern capital_a = dots(".###. #...# #...# ##### #...# #...# #...#");

/// Deliberately not what a fitter would make of them.
const std::map<char16_t, Pattern> pixel_letters = {
    {u'A', dots(".##.. ##.#. #..## ##### #..## #..## #..##")},
    {u'H', dots("##..# ##..# ##..# ##### ##..# ##..# ##..#")},
    {u'g', dots("..... ..... .#### ##..# ##..# .#### ....# ####.")},
    {u'x', dots("..... ..... ##.## .#.#. ..#.. .#.#. ##.##")},
    {u'.', dots("..... ..... ..... ..... ..... .##.. .##..")}};

/// The letters, with each dot made by `dot` at its bottom left corner.
TrueType pixel_font(double pitch_x, double pitch_y, const std::function<Polygon(int, int)>& dot) {
  TrueType font;
  for (const auto& [character, pattern] : pixel_letters) {
    for (int y = 0; y < pattern.height(); ++y) {
      for (int x = 0; x < cell_width; ++x) {
        if (pattern.dot(x, y))
          font.glyphs[character].push_back(dot(x * pitch_x, (usual_baseline - y) * pitch_y));
      }
    }
  }
  return font;
}

void check_pixel_letters(const TrueType& file) {
  const Font font = font_of(file.bytes());
  for (const auto& [character, pattern] : pixel_letters) CHECK(drawn(font, character) == pattern);
}

TEST_CASE("tight BDF boxes stand on one baseline") {
  const Font font = font_of(bdf_font({{'-', "5 1 0 3", "F8"},
                                      {'\'', "1 2 2 5", "80 80"},
                                      {'g', "4 6 0 -1", "70 90 90 70 10 E0"},
                                      tight_a}));
  CHECK(drawn(font, '-') == dots("..... ..... ..... #####"));
  CHECK(drawn(font, '\'') == dots("..#.. ..#.."));
  CHECK(drawn(font, 'g') == dots("..... ..... .###. #..#. #..#. .###. ...#. ###.."));
  CHECK(drawn(font, 'A') == capital_a);
  CHECK(warnings_for(font, U"-'gA").empty());
}

TEST_CASE("clipped dots are counted, and the glyph stays on the baseline") {
  const std::string file =
      bdf_font({tight_a, {'g', "4 7 0 -2", "70 90 90 70 10 10 E0"}, {'m', "7 2 0 0", "FC 92"}});
  CHECK(drawn(font_of(file), 'g') == dots("..... ..... .###. #..#. #..#. .###. ...#. ...#."));
  CHECK(warnings_for(font_of(file), U"Agm") ==
        "U+0067 g is clipped: 3 dots are outside the 5x8 cell\n"
        "U+006D m is clipped: 2 dots are outside the 5x8 cell\n");
  CHECK(warnings_for(font_of(file, {.cell = Cell::dots_5x10}), U"g").empty());
  CHECK_THAT(warnings_for(font_of(file, {.keep_cursor_row = true}), U"g"), has("4 dots"));
}

TEST_CASE("a font moves as a whole if that saves its dots") {
  const Font font =
      font_of(bdf_font({{'E', "5 8 1 0", "F8 80 80 F0 80 80 80 F8"}, {'.', "1 1 3 0", "80"}}));
  CHECK(drawn(font, 'E') == dots("##### #.... #.... ####. #.... #.... #.... #####"));
  CHECK(drawn(font, '.') == dots("..... ..... ..... ..... ..... ..... ..... ..#.."));
}

TEST_CASE("blank glyphs and collisions are reported by character") {
  const Font font = font_of(bdf_font({{' ', "0 0 0 0", ""},
                                      {'I', "1 2 2 0", "80 80"},
                                      {'l', "1 2 2 0", "80 80"},
                                      {U'é', "5 1 0 0", "00"},
                                      {U'І', "1 2 2 0", "80 80"}}));
  CHECK(warnings_for(font, U" IléІI") ==
        "U+006C l has the same dots as U+0049 I\n"
        "U+00E9 é is blank\n");
}

TEST_CASE("legacy character maps are read as Unicode") {
  const auto has_as = [](int code, const char* registry, const char* encoding, char32_t character) {
    const Font font = font_of(bdf_font({{code, tight_a.box, tight_a.rows}}, registry, encoding));
    return font.has(character) && !font.has(code) && drawn(font, character) == capital_a;
  };
  CHECK(has_as(0xF6, "KOI8", "R", U'Ж'));
  CHECK(has_as(0xC6, "microsoft", "cp1251", U'Ж'));
  CHECK(has_as(0xB6, "ISO8859", "5", U'Ж'));
  CHECK(has_as(0xA3, "iso8859", "2", U'Ł'));
  CHECK(has_as(0x86, "IBM", "CP866", U'Ж'));
  CHECK(has_as(0xB1, "JISX0201.1976", "0", U'ｱ'));
  CHECK(has_as(0x2522, "JISX0208.1983", "0", U'ア'));
}

TEST_CASE("of an unknown encoding only ASCII is believed") {
  const Font font = font_of(bdf_font({tight_a, {0xC0, "1 1 0 0", "80"}}, "Homemade", "7"));
  CHECK(font.has('A'));
  CHECK(!font.has(U'À'));
}

TEST_CASE("a symbol font answers to letters too") {
  const Font font =
      font_of(TrueType{.glyphs = {{0xF041, {}}}, .strike = {capital_a}, .symbol = true}.bytes());
  CHECK(drawn(font, 'A') == capital_a);
  CHECK(drawn(font, 0xF041) == capital_a);
}

TEST_CASE("a gzipped KOI8-R font gives the dots of its Unicode original") {
  const Font koi8(installed("X11/misc/5x8-KOI8-R.pcf.gz"), {});
  const Font unicode(installed("X11/misc/5x8.pcf.gz"), {});
  for (const char32_t character : std::u32string(U"AgЖяё")) {
    CHECK(!drawn(koi8, character).blank());
    CHECK(drawn(koi8, character) == drawn(unicode, character));
  }
}

TEST_CASE("a TTF of bitmaps gives its exact dots") {
  const Font font = font_of(TrueType{.glyphs = {{'A', {}}}, .strike = {capital_a}}.bytes());
  CHECK(drawn(font, 'A') == capital_a);
}

TEST_CASE("of an OTB's strikes, the one that fits is used") {
  const FontOptions tall{.cell = Cell::dots_5x10};
  const Font strikes(installed("opentype/terminus/terminus-normal.otb"), tall);
  const Font smallest(installed("X11/misc/ter-u12n_unicode.pcf.gz"), tall);
  for (const char32_t character : std::u32string(U"AgЖ"))
    CHECK(drawn(strikes, character) == drawn(smallest, character));
  CHECK(warnings_for(strikes, U"AgЖ").empty());
}

TEST_CASE("a slip that a font is read past is reported once") {
  std::string text = bdf_font({{'A', "5 1 0 0", "F8"}});
  text.erase(text.find("CHARS 1\n"), 8);
  const Font font = font_of(text);
  CHECK_THAT(warnings_for(font, U"A"), has("no CHARS"));
  CHECK(warnings_for(font, U"A").empty());
}

TEST_CASE("an embedded strike comes before the outlines, which fill its gaps") {
  const Outline bar = {block(0, 0, 80, 720)};
  const Font font = font_of(TrueType{
      .glyphs = {{'A', {block(0, 0, 500, 720)}}, {'I', bar}},
      .strike = {capital_a}}.bytes());
  CHECK(drawn(font, 'A') == capital_a);
  CHECK(drawn(font, 'I') == dots(".###. ..#.. ..#.. ..#.. ..#.. ..#.. .###."));
}

TEST_CASE("an embedded strike whose descenders would be clipped is passed over") {
  // One strike has capitals seven dots high, and descenders too long to go with them.
  const Font font(installed("truetype/anonymous-pro/Anonymous Pro.ttf"), {});
  CHECK_THAT(warnings_for(font, U"gpyШЩЕЁ"), !has("clipped") && !has("same dots"));
}

TEST_CASE("a pixel font saved as outlines gives its exact dots") {
  SECTION("of squares") {
    check_pixel_letters(pixel_font(125, 125, [](int x, int y) { return block(x, y, 125, 125); }));
  }
  SECTION("on a grid that does not divide the em") {
    check_pixel_letters(
        pixel_font(1000.0 / 12, 1000.0 / 12, [](int x, int y) { return block(x, y, 84, 84); }));
  }
  SECTION("of oblong dots with gaps, as on a display") {
    check_pixel_letters(
        pixel_font(100, 120, [](int x, int y) { return block(x + 10, y + 10, 80, 100); }));
  }
  SECTION("of dots that are not square") {
    check_pixel_letters(pixel_font(110, 110, [](int x, int y) {
      return Polygon{{x + 10, y + 55}, {x + 55, y + 100}, {x + 100, y + 55}, {x + 55, y + 10}};
    }));
  }
}

TEST_CASE("Spleen's outlines give the dots of its bitmaps") {
  const FontOptions tall{.cell = Cell::dots_5x10};
  const Font outlines(installed("opentype/spleen/spleen-6x12.otf"), tall);
  const Font bitmaps(installed("X11/misc/spleen-6x12.pcf.gz"), tall);
  for (char32_t character = '!'; character <= '~'; ++character)
    CHECK(drawn(outlines, character) == drawn(bitmaps, character));
}

TEST_CASE("a pixel font that is too large for the cell is fitted") {
  CHECK(warnings_for(Font(installed("opentype/spleen/spleen-16x32.otf"), {}), U"ABC").empty());
}

}  // namespace
}  // namespace lcdglyph::detail
