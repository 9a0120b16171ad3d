// Font files as people have them: packed, saved by an editor, damaged, or not fonts at all.
#include <random>

#include "support/catch.hpp"
#include "support/notation.hpp"
#include "support/sandbox.hpp"
#include "test_fonts.hpp"

namespace lcdglyph::detail {
namespace {

const std::string small_bdf = bdf_font({{'L', "3 2 0 0", "80 E0"}});

std::string gzipped(const std::string& bytes) {
  const Sandbox sandbox;
  sandbox.write("plain", bytes);
  return sandbox.run("gzip -c plain").out;
}

TEST_CASE("a BDF file reads the same however it was saved") {
  std::string crlf;
  std::string utf16 = "\xFF\xFE";
  for (const char byte : small_bdf) {
    crlf += byte == '\n' ? "\r\n" : std::string{byte};
    utf16 += {byte, '\0'};
  }
  std::string latin1 = small_bdf;
  latin1.insert(latin1.find("FONT test"), "COMMENT \xA9 1999\n");
  for (const std::string& file :
       {small_bdf, crlf, utf16, latin1, "\xEF\xBB\xBF" + small_bdf, "\n" + small_bdf,
        small_bdf.substr(0, small_bdf.size() - 1), gzipped(small_bdf)}) {
    CHECK(drawn(font_of(file), 'L') == dots("..... ..... ..... ..... ..... #.... ###.."));
  }
}

TEST_CASE("WOFF and WOFF2 give the patterns of their TTF") {
  const std::string stem = "../fonts-font-awesome/fonts/fontawesome-webfont";
  const Pattern bell = drawn(Font(installed(stem + ".ttf"), {}), 0xF0F3);
  CHECK(!bell.blank());
  CHECK(drawn(Font(installed(stem + ".woff"), {}), 0xF0F3) == bell);
  CHECK(drawn(Font(installed(stem + ".woff2"), {}), 0xF0F3) == bell);
}

TEST_CASE("a face of a collection is chosen by number") {
  const auto collection = installed("truetype/wqy/wqy-microhei.ttc");
  // The second is monospaced, so its narrow letters are wider.
  Diagnostics ignored;
  CHECK(Font(collection, {.face = 0}).draw(U"IJ", ignored) !=
        Font(collection, {.face = 1}).draw(U"IJ", ignored));
  CHECK_THROWS_WITH(
      Font(collection, {.face = 2}),
      has("no face 2; the file has faces 0 (WenQuanYi Micro Hei Regular), 1 (WenQuanYi"));
}

TEST_CASE("the named styles of a variable font are faces too") {
  const auto variable = installed("truetype/inter-vf/Inter-roman.var.ttf");
  CHECK_THROWS_WITH(Font(variable, {.face = 99}), has("1 (Inter Thin)") && has("9 (Inter Black)"));
  for (const int face : {0, 1, 9}) {
    CHECK(drawn(Font(variable, {.face = face}), 'H') ==
          dots("#...# #...# #...# ##### #...# #...# #...#"));
  }
  Diagnostics ignored;
  CHECK(Font(variable, {.face = 1, .plain = true}).draw(U"Ho", ignored) !=
        Font(variable, {.face = 9, .plain = true}).draw(U"Ho", ignored));
}

TEST_CASE("a file of another kind is named for what it is") {
  CHECK_THROWS_WITH(font_of(""), has("font: error: the file is empty"));
  CHECK_THROWS_WITH(font_of("\x89PNG\r\n\x1A\n"), "font: error: this is a PNG picture, not a font");
  CHECK_THROWS_WITH(font_of("PK\3\4"), has("a ZIP archive"));
  CHECK_THROWS_WITH(font_of("<!DOCTYPE html>"), has("a web page"));
  CHECK_THROWS_WITH(font_of("hello"), has("this is not a font; expected TTF"));
}

TEST_CASE("a font that is cut short is an error") {
  const std::string truetype = installed("truetype/dejavu/DejaVuSans.ttf").bytes;
  for (const std::size_t size : {std::size_t{8}, std::size_t{400}, truetype.size() / 2}) {
    CHECK_THROWS_WITH(font_of(truetype.substr(0, size)), has("damaged or cut short"));
  }
  CHECK_THROWS_WITH(font_of(small_bdf.substr(0, small_bdf.find("E0"))),
                    has("BDF file is damaged or cut short"));
  CHECK_THROWS_WITH(font_of(gzipped(small_bdf).substr(0, 60)), has("gzip file is cut short"));
}

TEST_CASE("a BDF glyph with bad or missing rows is an error, not a guess") {
  CHECK_THROWS_WITH(font_of(bdf_font({{'L', "3 2 0 0", "80 ZZ"}})),
                    has("font:19:1: error: expected a row of 2 hex digits"));
  CHECK_THROWS_WITH(font_of(bdf_font({{'L', "9 1 0 0", "80"}})),
                    has("font:18:1: error: expected a row of 4 hex digits"));
  CHECK_THROWS_WITH(font_of(bdf_font({{'L', "3 2 0 0", "80"}})),
                    has("font:19:1: error: BBX gives this glyph 2 rows, but it has 1"));
}

TEST_CASE("what unpacks to too much is refused") {
  CHECK_THROWS_WITH(font_of(shell("head -c 70M /dev/zero | gzip -1").out), has("limit of 64 MiB"));
  const std::string wide = bdf_font({{'A', "600 1 0 0", std::string(150, 'F')}});
  CHECK_THROWS_WITH(drawn(font_of(wide), 'A'), has("U+0041 A is larger than the limit of 512"));
}

TEST_CASE("a damaged glyph fails alone") {
  std::string file =
      TrueType{{{'A', {block(0, 0, 81, 723)}}, {'V', {{{0, 720}, {80, 720}, {300, 0}}}}}}.bytes();
  const std::string first_record("\0\1\0\0\0\0\0\0\0\0\0\3", 12);
  file[file.find(first_record)] = '\x70';  // Now it claims thousands of contours.
  const Font font = font_of(file);
  CHECK_THROWS_WITH(drawn(font, 'A'), has("the glyph of U+0041 A is damaged"));
  CHECK(!drawn(font, 'V').blank());
}

TEST_CASE("any scribble of an outline gives a pattern within the rows allowed") {
  std::mt19937 random(4);
  TrueType file;
  const std::u32string characters = U"(+0ABHjnzçé";
  for (int round = 0; round < 4; ++round) {
    for (const char32_t character : characters) {
      Outline& outline = file.glyphs[character] = Outline(1 + random() % 3);
      const int size = 20 << random() % 9;
      for (Polygon& polygon : outline) {
        for (int i = 0; i < 5; ++i)
          polygon.push_back(
              {static_cast<int>(random() % size) - 200, static_cast<int>(random() % size) - 300});
      }
    }
    Diagnostics ignored;
    for (const Pattern& pattern :
         font_of(file.bytes(), {.keep_cursor_row = true}).draw(characters, ignored)) {
      CHECK(pattern.rows().back() == 0);
    }
  }
}

}  // namespace
}  // namespace lcdglyph::detail
