// The letters that hang on one small part, in fonts of every kind.
#include "host/pattern/dots.hpp"
#include "support/catch.hpp"
#include "support/notation.hpp"
#include "test_fonts.hpp"

namespace lcdglyph::detail {
namespace {

const std::vector<std::string> varied_fonts = {
    "truetype/dejavu/DejaVuSans.ttf",         "truetype/play/Play-Regular.ttf",
    "truetype/firacode/FiraCode-Regular.ttf", "truetype/vollkorn/Vollkorn-Regular.ttf",
    "truetype/freefont/FreeSerif.ttf",        "opentype/ebgaramond/EBGaramond12-Regular.otf"};

/// Whether the pattern has the dots marked #, and none of those marked with a full stop.
bool matches(const Pattern& pattern, std::string_view rows) {
  UNSCOPED_INFO(Catch::Detail::stringify(pattern));
  for (int i = 0; i < std::ssize(rows); ++i) {
    const bool tested = rows[i] == '#' || rows[i] == '.';
    if (tested && pattern.dot(i % 6, i / 6) != (rows[i] == '#')) return false;
  }
  return true;
}

int width_of(const Pattern& pattern, int row) {
  const Dots dots = row_of(to_dots(pattern), row);
  return dots == 0 ? 0 : columns_of(dots).steps() + 1;
}

TEST_CASE("the small parts that make a letter are kept") {
  const std::string name = GENERATE(from_range(varied_fonts));
  CAPTURE(name);
  const Font font(installed(name), {});

  // The plainer of two glyphs keeps its shape.
  CHECK(drawn(font, U'П') == dots("##### #...# #...# #...# #...# #...# #...#"));
  CHECK(matches(drawn(font, U'Л'), "????? .???# .???# .???# ????# ????# #???#"));
  for (int row = 0; row < 8; ++row) CHECK(width_of(drawn(font, '|'), row) <= 1);
  CHECK(width_of(drawn(font, 'I'), 0) >= 3);
  CHECK(width_of(drawn(font, '1'), 0) == 1);
  CHECK(width_of(drawn(font, '1'), 1) == 2);

  // Thin strokes.
  CHECK(width_of(drawn(font, 't'), 1) == 1);
  CHECK(width_of(drawn(font, 't'), 2) >= 3);
  CHECK(matches(drawn(font, U'σ'), "..... ..... ?#### ????. ????. ????. ????."));

  // Forms that need more dots than there are.
  CHECK(matches(drawn(font, 'g'), "..... ..... ?##?? #.??? #.??? ?##?? ...?? ?##?."));
  CHECK(drawn(font, '%') == dots("##... ##..# ...#. ..#.. .#... #..## ...##"));
  CHECK(matches(drawn(font, U'Æ'), ".###? #.#.. #.#.. ####? #.#.. #.#.. #.##?"));
  CHECK(matches(drawn(font, U'Ω'), "?###? #...# #...# #...# ??.?? .#.#. ##.##"));
}

TEST_CASE("a font may have any shape in a letter's place") {
  const Outline shape = GENERATE(Outline{block(0, 0, 60, 60)}, Outline{block(0, 300, 600, 20)},
                                 Outline{block(0, -400, 40, 300)}, Outline{block(0, 0, 700, 700)},
                                 Outline{block(0, 0, 500, 40), block(0, 900, 500, 40)});
  const std::u32string letters = U"1BFIMQWabgjlqrtyÁÆóЙЛФґσΩ%";
  TrueType file;
  for (const char32_t letter : letters) file.glyphs[static_cast<char16_t>(letter)] = shape;
  file.glyphs['H'] = {{{0, 0}, {300, 700}, {600, 0}}};  // So that it is no pixel font.
  const Font font = font_of(file.bytes());
  Diagnostics ignored;
  for (const Pattern& pattern : font.draw(letters, ignored)) CHECK(!pattern.blank());
}

}  // namespace
}  // namespace lcdglyph::detail
