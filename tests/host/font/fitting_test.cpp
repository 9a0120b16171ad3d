// What the fitter promises of any ordinary face. tests/bench/font scores how legible the result is.
#include "host/base/quoting.hpp"
#include "host/pattern/dots.hpp"
#include "support/catch.hpp"
#include "support/notation.hpp"
#include "test_fonts.hpp"

namespace lcdglyph::detail {
namespace {

/// Each is opened once, since a font remembers what it has drawn.
const Font& dejavu(const std::string& style = "Sans") {
  static std::map<std::string, Font> fonts;
  return fonts
      .try_emplace(style, installed("truetype/dejavu/DejaVu" + style + ".ttf"), FontOptions{})
      .first->second;
}

Font dejavu_with(const FontOptions& options) {
  return {installed("truetype/dejavu/DejaVuSans.ttf"), options};
}

/// The first and last rows that have a dot.
std::pair<int, int> rows_used(const Pattern& pattern) {
  int first = 0;
  int last = pattern.height() - 1;
  while (first < last && pattern.rows()[first] == 0) ++first;
  while (first < last && pattern.rows()[last] == 0) --last;
  return {first, last};
}

Topology shape_of(const Pattern& pattern) {
  Dots dots = 0;
  for (int y = 0; y < pattern.height(); ++y) dots |= in_row(pattern.rows()[y], y);
  return topology(dots);
}

void check_each(const Font& font, std::u32string_view characters,
                const std::function<bool(const Pattern&)>& holds) {
  Diagnostics ignored;
  const std::vector<Pattern> patterns = font.draw(characters, ignored);
  for (std::size_t i = 0; i < patterns.size(); ++i) {
    CAPTURE(describe(characters[i]), patterns[i]);
    CHECK(holds(patterns[i]));
  }
}

void check_rows(const Font& font, std::u32string_view characters, int first, int last) {
  check_each(font, characters, [&](const Pattern& pattern) {
    return rows_used(pattern) == std::pair{first, last};
  });
}

const std::vector<std::string> styles = {"Sans", "Serif", "Sans-Bold", "Sans-Oblique"};

TEST_CASE("plain letters come out as the ROM has them, whatever the weight, serifs or slant") {
  const Font& font = dejavu(GENERATE(from_range(styles)));
  CHECK(drawn(font, 'H') == dots("#...# #...# #...# ##### #...# #...# #...#"));
  CHECK(drawn(font, 'L') == dots("#.... #.... #.... #.... #.... #.... #####"));
  CHECK(drawn(font, 'T') == dots("##### ..#.. ..#.. ..#.. ..#.. ..#.. ..#.."));
  CHECK(drawn(font, 'O') == dots(".###. #...# #...# #...# #...# #...# .###."));
  CHECK(drawn(font, 'x') == dots("..... ..... #...# .#.#. ..#.. .#.#. #...#"));
}

TEST_CASE("in a heavy face, A stands on its legs and 1 is no 7") {
  constexpr int bold = 7;
  const Font font(installed("truetype/inter-vf/Inter-roman.var.ttf"), {.face = bold});
  const Pattern a = drawn(font, 'A');
  CHECK((a.dot(2, 4) && !a.dot(2, 5) && !a.dot(2, 6)));
  const Pattern one = drawn(font, '1');
  for (int y = 0; y < 7; ++y) CHECK((one.dot(3, y) && !one.dot(4, y)));
  CHECK((one.dot(1, 1) && !one.dot(1, 0)));
}

TEST_CASE("letters share a baseline, a cap height and an x-height") {
  const Font& font = dejavu(GENERATE(from_range(styles)));
  check_rows(font, U"ABCDEFGHIJKLMNOPRSTUVWXYZ0123456789bdfhikl", 0, 6);
  check_rows(font, U"acemnorsuvwxz", 2, 6);
  check_rows(font, U"gpqy", 2, 7);
}

TEST_CASE("no two letters or digits collide") {
  CHECK(warnings_for(dejavu(GENERATE(from_range(styles))), U"0O1Il5S8B6b9g2ZUVuvcCoe").empty());
}

TEST_CASE("counters stay open, and apertures do not close") {
  const Font& font = dejavu(GENERATE(from_range(styles)));
  check_each(font, U"CEGKMNSWcks2357", [](const Pattern& each) {
    return shape_of(each) == Topology{1, 0};
  });
  check_each(font, U"ADOPRabdeopq469", [](const Pattern& each) {
    return shape_of(each) == Topology{1, 1};
  });
  check_each(font, U"B8", [](const Pattern& each) { return shape_of(each) == Topology{1, 2}; });
}

TEST_CASE("Cyrillic and Greek keep the same heights, and do not collide") {
  check_rows(dejavu(), U"БГЖЗЛФЮЯΓΔΘΛΞΣΩ", 0, 6);
  check_rows(dejavu(), U"вгжзлыюяαεπστω", 2, 6);
  check_rows(dejavu(), U"ДЦЩ", 0, 7);
  CHECK(warnings_for(dejavu(), U"0О3Зз6бШЩшщЬЪьъИЙий").empty());
  CHECK(warnings_for(dejavu("Serif"), U"Ґґ").empty());
}

TEST_CASE("an accent stands apart from its letter, which is unchanged") {
  for (const auto& [accented, base] :
       {std::pair{U'é', U'e'}, {U'ü', U'u'}, {U'ñ', U'n'}, {U'ž', U'z'}, {U'й', U'и'}}) {
    Pattern pattern = drawn(dejavu(), accented);
    CHECK(pattern.rows()[0] != 0);
    for (int x = 0; x < cell_width; ++x) pattern.set(x, 0, false);
    CHECK(pattern == drawn(dejavu(), base));
  }
  check_each(dejavu(), U"ÉÑŽÅÚЙ", [](const Pattern& each) { return shape_of(each).pieces > 1; });
  check_rows(dejavu(), U"ÉÑŽÅÚЙ", 0, 6);
  check_rows(dejavu(), U"çę", 2, 7);
}

TEST_CASE("accented letters differ from each other, and from their capitals") {
  CHECK(warnings_for(dejavu(), U"eéèêëěėzźżžZŹŻŽuúůüűUÚŮÜŰ").empty());
  CHECK(warnings_for(dejavu(), U"iîïíİÎÏĺ").empty());
}

TEST_CASE("punctuation keeps its place and its pieces") {
  check_rows(dejavu(), U".", 6, 6);
  check_rows(dejavu(), U"!?()[]", 0, 6);
  check_rows(dejavu(), U"_", 7, 7);
  check_each(dejavu(), U"!?:;=\"", [](const Pattern& each) { return shape_of(each).pieces == 2; });
  check_each(dejavu(), U"'\"°^", [](const Pattern& each) { return rows_used(each).second < 4; });
  for (int y = 0; y < 8; ++y) {
    for (int x = 0; x < cell_width; ++x)
      CHECK(drawn(dejavu(), '(').dot(x, y) == drawn(dejavu(), ')').dot(4 - x, y));
  }
}

TEST_CASE("5x10 gives descenders its extra rows, and marks below a gap") {
  const Font font = dejavu_with({.cell = Cell::dots_5x10});
  check_rows(font, U"AH", 0, 6);
  check_rows(font, U"gp", 2, 9);
  CHECK(drawn(font, U'ḥ').rows()[7] == 0);
  CHECK(drawn(font, U'ḥ').rows()[8] != 0);
}

TEST_CASE("the cursor row is left free when asked, and no tail is lost for it") {
  const Font font = dejavu_with({.keep_cursor_row = true});
  check_each(font, U"gjpqyQç,_", [](const Pattern& each) { return rows_used(each).second == 6; });
  CHECK(warnings_for(font, U"gqopaOQcç.,").empty());
}

TEST_CASE("kana fill the cell, and small kana less") {
  const Font font(installed("truetype/vlgothic/VL-Gothic-Regular.ttf"), {});
  check_rows(font, U"イオカキ", 0, 6);
  check_each(font, U"ァィ", [](const Pattern& each) { return rows_used(each).first > 0; });
  CHECK(shape_of(drawn(font, U'シ')).pieces == 3);
  CHECK(warnings_for(font, U"アァイィカガシツソ").empty());
}

TEST_CASE("filled pictograms stay filled, and outlined ones hollow") {
  const Font icons(installed("truetype/font-awesome/fontawesome-webfont.ttf"), {});
  const auto trimmed = [&](char32_t character) { return lowered(drawn(icons, character), -8); };
  CHECK(trimmed(0xF04D) == dots("##### ##### ##### ##### #####"));  // stop
  CHECK(trimmed(0xF111) == dots(".###. ##### ##### ##### .###."));  // circle
  CHECK(trimmed(0xF10C) == dots(".###. #...# #...# #...# .###."));  // circle-o
  CHECK(trimmed(0xF04C) == dots("##.## ##.## ##.## ##.## ##.##"));  // pause

  const Pattern heart = trimmed(0xF004);
  CHECK((heart.dot(1, 0) && !heart.dot(2, 0) && heart.dot(3, 0)));
  CHECK(heart.rows()[1] == row_mask);
  CHECK(heart.rows()[rows_used(heart).second] == 0b00100);
}

TEST_CASE("a pattern depends neither on its company nor on the threads") {
  // Each of these gives way to a rival.
  for (const char32_t character : {U'0', U'Ż'}) {
    CHECK(drawn(dejavu_with({.threads = 1}), character) == drawn(dejavu(), character));
  }
  Diagnostics ignored;
  const std::vector<Pattern> together = dejavu_with({.threads = 5}).draw(U"lI0O", ignored);
  CHECK(together == std::vector{drawn(dejavu(), 'l'), drawn(dejavu(), 'I'), drawn(dejavu(), '0'),
                                drawn(dejavu(), 'O')});
}

TEST_CASE("the plain rendering stands on the same baseline") {
  check_each(dejavu_with({.plain = true}), U"Hxo",
             [](const Pattern& each) { return rows_used(each).second == 6; });
}

TEST_CASE("characters that the font lacks are an error that names them") {
  CHECK(!dejavu().has(U'漢'));
  CHECK_THROWS_WITH(warnings_for(dejavu(), U"a漢b字"),
                    has("error: the font lacks U+6F22 漢, U+5B57 字"));
}

TEST_CASE("progress is reported as the work goes, up to the whole") {
  std::vector<std::size_t> reports;
  Diagnostics ignored;
  dejavu().draw(std::u32string(1200, U'A'), ignored,
                [&](std::size_t done) { reports.push_back(done); });
  CHECK(reports.size() > 1);
  CHECK(reports.back() == 1200);
}

}  // namespace
}  // namespace lcdglyph::detail
