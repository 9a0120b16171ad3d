#include "firmware/random_text.hpp"
#include "firmware/sketch.hpp"
#include "support/compiled.hpp"

namespace lcdglyph::detail {
namespace {

constexpr const char* still = "Погода в Москве\nДавление 748 мм";
constexpr const char* news = "Ожидается южный ветер, ночью заморозки, днём облачно и дождь";

std::vector<Pattern> first_cells(const model::Module& module, std::size_t count) {
  std::vector<Pattern> cells = render(module);
  cells.resize(count);
  return cells;
}

TEST_CASE("a marquee moves a cell a step, comes round after a gap, and keeps to its area") {
  Running<Geometry<8, 2>> lcd;
  lcd.show("########\n########");
  const auto [text, step, row] = GENERATE(Catch::Generators::table<const char*, int, const char*>({
      {"abcdefgh", 0, "#abcdef#"},
      {"abcdefgh", 1, "#bcdefg#"},
      {"abcdefgh", 7, "#h    a#"},
      {"abcdefgh", 11, "# abcde#"},
      {"abcdefgh", 12 * 10000 + 1, "#bcdefg#"},
      {"a", 1, "#     a#"},
      {"a\nb", 0, "#a b   #"},
      {"", 3, "#      #"},
  }));
  lcd.screen.marquee({1, 0, 6, 2}, text, step);
  lcd.screen.marquee({8, 0, 6, 1}, text, step);
  lcd.screen.flush();
  CHECK(text_in(lcd.module, 0) == row);
  CHECK(text_in(lcd.module, 1) == "########");
}

TEST_CASE("a marquee never parts a voiced kana from its mark") {
  Running<Geometry<3, 1>> lcd(charsets::a00);
  const auto [step, codes] =
      GENERATE(std::pair(0, "B1 B2 20"), std::pair(1, "B2 B6 DE"), std::pair(3, "20 B3 20"));
  lcd.screen.marquee({0, 0, 3, 1}, "アイガウ", step);
  lcd.screen.flush();
  CHECK(lcd.module.codes_in(0) == hex(codes));
}

TEST_CASE("after the first step, no write changes a still cell") {
  const Compiled compiled(
      {.rom = load_rom("a00"), .letter_case = GENERATE(Case::typed, Case::automatic)},
      std::string(still) + news);
  Sketch<20, 4> sketch(compiled.charset());
  sketch.lcd.print(still);
  sketch.lcd.marquee({0, 3, 20, 1}, F(news), 0);
  const std::vector<Pattern> first = first_cells(sketch.module, 60);
  int changes = 0;
  sketch.module.after_write = [&] { changes += first_cells(sketch.module, 60) == first ? 0 : 1; };
  for (int step = 1; step < 68; ++step) {
    sketch.lcd.marquee({0, 3, 20, 1}, F(news), step);
    REQUIRE(sketch.lcd.worst() <= How::similar);
  }
  CHECK(changes == 0);
}

TEST_CASE("nor does drawing the whole screen for each step, in any order") {
  const bool held = GENERATE(false, true);
  const bool marquee_first = GENERATE(false, true);
  Sketch<20, 4> sketch;
  std::set<std::vector<Pattern>> looks;
  for (int step = 0; step < 68; ++step) {
    if (held) sketch.lcd.hold();
    sketch.lcd.clear();
    if (marquee_first) sketch.lcd.marquee({0, 3, 20, 1}, news, step);
    sketch.lcd.print(still);
    if (!marquee_first) sketch.lcd.marquee({0, 3, 20, 1}, news, step);
    sketch.lcd.flush();
    looks.insert(first_cells(sketch.module, 60));
  }
  CHECK(looks.size() == 1);
}

TEST_CASE("any still text stays still beside two marquees and a changing number") {
  std::mt19937 random(10);
  for (int turn = 0; turn < 12; ++turn) {
    Running<Geometry<12, 4>> lcd;
    const std::string label = in_rows(random_letters(random, 1 + turn), 12);
    const std::string texts[] = {in_rows(random_letters(random, 5 + 2 * turn), 99),
                                 in_rows(random_letters(random, 30), 99)};
    lcd.screen.print(0, 0, label.c_str());
    std::set<std::vector<Pattern>> looks;
    for (int step = 0; step < 35; ++step) {
      lcd.screen.print(0, 1, std::to_string(step).c_str());
      lcd.screen.marquee({0, 2, 12, 1}, texts[0].c_str(), step);
      lcd.screen.marquee({3, 3, 9, 1}, texts[1].c_str(), step / 2);
      lcd.screen.flush();
      looks.insert(first_cells(lcd.module, 12));
    }
    CAPTURE(label, texts[0], texts[1]);
    CHECK(looks.size() == 1);
  }
}

TEST_CASE("while there are slots for all, moving text is exact, and shares the still text's") {
  Running<Geometry<8, 2>> lcd;
  lcd.screen.print(0, 0, "Дым");
  lcd.screen.marquee({0, 1, 8, 1}, "едем мыть", 1);
  lcd.screen.flush();
  CHECK(render(lcd.module) == picture_of("Дым\nдем мыть", charsets::a00_ru, {8, 2}));
}

TEST_CASE("a marquee that is printed over or cleared gives its slots back") {
  Sketch<8, 2> sketch;
  sketch.lcd.print("ГДЖИЛФЦШ");
  sketch.lcd.marquee({0, 1, 8, 1}, "ЭЭЭЮЮЮЯЯЯ", 0);
  REQUIRE(sketch.lcd.worst() >= How::romanized);
  SECTION("printed over") { sketch.lcd.print({0, 1, 8, 1}, ""); }
  SECTION("cleared") {
    sketch.lcd.clear();
    sketch.lcd.print("ШЦФЛИЖДГ");
  }
  CHECK(sketch.lcd.worst() == How::cgram);
}

}  // namespace
}  // namespace lcdglyph::detail
