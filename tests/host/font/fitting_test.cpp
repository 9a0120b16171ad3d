// What the fitter promises of any ordinary face. tests/bench/font scores how legible the result is.
#include <bit>
#include <lcdglyph/host/convert.hpp>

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

Topology shape_of(const Pattern& pattern) { return topology(to_dots(pattern)); }

/// Whether no two have the same dots.
bool all_differ(const Font& font, std::u32string_view characters) {
  const std::string warnings = warnings_for(font, characters);
  UNSCOPED_INFO(warnings);
  return warnings.find("same dots") == std::string::npos;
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
  CHECK(drawn(font, '1') == dots("..#.. .##.. ..#.. ..#.. ..#.. ..#.. ..#.."));
}

TEST_CASE("letters share a baseline, a cap height and an x-height") {
  const Font& font = dejavu(GENERATE(from_range(styles)));
  check_rows(font, U"ABCDEFGHIJKLMNOPRSTUVWXYZ0123456789bdfhikl", 0, 6);
  check_rows(font, U"acemnorsuvwxz", 2, 6);
  check_rows(font, U"gpqy", 2, 7);
}

TEST_CASE("no two letters or digits collide") {
  CHECK(all_differ(dejavu(GENERATE(from_range(styles))), U"0O1Il5S8B6b9g2ZUVuvcCoe"));
}

TEST_CASE("glyphs within two dots of each other are reported") {
  // Two dots of the stem part h from n, and the whole stem parts it from o.
  CHECK(warnings_for(dejavu(), U"nh") == "U+0068 h differs from U+006E n by only 2 dots\n");
  CHECK(warnings_for(dejavu(), U"Шщ").empty());
  CHECK(warnings_for(dejavu(), U"шщ") == "U+0449 щ differs from U+0448 ш by only 1 dot\n");
  CHECK(warnings_for(dejavu(), U"ho").empty());
  CHECK(warnings_for(dejavu(), U"QО").empty());  // Of different scripts.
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
  CHECK(all_differ(dejavu(), U"0О3Зз6бШЩшщЬЪьъИЙий"));
  CHECK(all_differ(dejavu("Serif"), U"Ґґ"));
}

TEST_CASE("a small letter is unchanged under its accent, which has the rows above") {
  const auto [accented, base, mark] = GENERATE(table<char32_t, char32_t, const char*>({
      {U'é', U'e', "...#. ..#.."},
      {U'è', U'e', ".#... ..#.."},
      {U'ê', U'e', "..#.. .#.#."},
      {U'ě', U'e', ".#.#. ..#.."},
      {U'ë', U'e', ".#.#. ....."},
      {U'ž', U'z', ".#.#. ..#.."},
      {U'ż', U'z', "..#.. ....."},
      {U'ü', U'u', ".#.#. ....."},
      {U'ế', U'e', ".#..# #.#.#"},
  }));
  const Font& font = dejavu(GENERATE(from_range(styles)));
  CHECK(drawn(font, accented) ==
        to_pattern(to_dots(drawn(font, base)) | to_dots(dots(mark)), Cell::dots_5x8));
}

TEST_CASE("a letter gives up a row where it would merge with its accent") {
  CHECK(drawn(dejavu(), U'ô') == dots("..#.. .#.#. ..... .###. #...# #...# .###."));
  CHECK(drawn(dejavu(), U'í') == dots("...#. ..#.. ..... ..#.. ..#.. ..#.. ..#.."));
  check_each(dejavu(), U"ñûй", [](const Pattern& each) { return each.rows()[2] == 0; });
}

TEST_CASE("an accented capital is taller than its small letter, or has a shape of its own") {
  CHECK(drawn(dejavu(), U'Ó') == dots("...#. .###. #...# #...# #...# #...# .###."));
  CHECK(drawn(dejavu(), U'Ö') == dots("#...# .###. #...# #...# #...# #...# .###."));
  CHECK(drawn(dejavu(), U'Ú') == dots("...#. #.#.. #...# #...# #...# #...# .###."));
  CHECK(drawn(dejavu(), U'Ô') == dots("..#.. .#.#. .###. #...# #...# #...# .###."));
  CHECK(drawn(dejavu(), U'Ť') == dots(".#.#. ##### ..#.. ..#.. ..#.. ..#.. ..#.."));
  CHECK(drawn(dejavu(), U'Ě') == dots(".#.#. ..#.. ##### #.... ##### #.... #####"));
  CHECK(drawn(dejavu(), U'Á') == dots("...#. ..#.. .###. #...# #...# ##### #...#"));
  check_each(dejavu(GENERATE(from_range(styles))), U"ČĆŠŚŽŹŻ", [](const Pattern& each) {
    return std::popcount(each.rows()[1]) >= 3;  // The top of the letter.
  });
}

TEST_CASE("marks below and beside a letter are kept") {
  check_rows(dejavu(), U"çę", 2, 7);
  CHECK(all_differ(dejavu(GENERATE(from_range(styles))), U"dďtťlľuưoơ"));
}

TEST_CASE("accented letters differ from each other, and from their capitals") {
  CHECK(all_differ(dejavu(), U"eéèêëěėzźżžZŹŻŽuúůüűUÚŮÜŰ"));
  CHECK(all_differ(dejavu(), U"iîïíİÎÏĺ"));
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
  CHECK(all_differ(font, U"gqopaOQcç.,"));
}

TEST_CASE("kana fill the cell, and small kana less") {
  const Font font(installed("truetype/vlgothic/VL-Gothic-Regular.ttf"), {});
  check_rows(font, U"イオカキ", 0, 6);
  check_each(font, U"ァィ", [](const Pattern& each) { return rows_used(each).first > 0; });
  CHECK(shape_of(drawn(font, U'シ')).pieces == 3);
  CHECK(all_differ(font, U"アァイィカシツソ"));
}

TEST_CASE("a voiced kana takes two cells, as on the ROM") {
  const File file = installed("truetype/vlgothic/VL-Gothic-Regular.ttf");
  const auto [patterns, warnings] = host::read_font(file, {.characters = "ガパカば"});
  std::string names;
  for (const NamedPattern& each : patterns) names += each.name + ' ';
  CHECK(names == "U+30AB U+309B U+30CF U+309C U+306F ");
  CHECK_THAT(warnings.at(0).message, has("two cells") && has("U+30AC ガ, U+30D1 パ, U+3070 ば"));
  CHECK(shape_of(patterns.at(1).pattern) == Topology{2, 0});
  CHECK(shape_of(patterns.at(3).pattern) == Topology{1, 1});

  CHECK(Font(file, {.plain = true}).cells_of(U'ガ') == U"ガ");
  CHECK(dejavu().cells_of(U'é') == U"é");
}

TEST_CASE("filled pictograms stay filled, and outlined ones hollow") {
  const Font icons(installed("truetype/font-awesome/fontawesome-webfont.ttf"), {});
  const auto trimmed = [&](char32_t character) { return lowered(drawn(icons, character), -8); };
  CHECK(trimmed(0xF04D) == dots("##### ##### ##### ##### #####"));  // stop
  CHECK(trimmed(0xF111) == dots(".###. ##### ##### ##### .###."));  // circle
  CHECK(trimmed(0xF10C) == dots(".###. #...# #...# #...# .###."));  // circle-o
  CHECK(trimmed(0xF04C) == dots("##.## ##.## ##.## ##.## ##.##"));  // pause

  CHECK(trimmed(0xF061) == dots("..#.. ...#. ##### ...#. ..#.."));  // arrow-right
  CHECK(trimmed(0xF057) == dots("#...# .#.#. ..#.. .#.#. #...#"));  // times-circle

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
