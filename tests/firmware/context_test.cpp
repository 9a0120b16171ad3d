// Letters that could mislead, and capitals, however the text reaches the screen.
#include <lcdglyph/charsets/a00_ru_caps.hpp>
#include <random>

#include "firmware/sketch.hpp"
#include "support/compiled.hpp"

namespace lcdglyph::detail {
namespace {

/// Eight letters that would take every slot, but for one that could mislead.
constexpr const char* crowd = "ДДЖЖЛЛФФ ЦЦШШЮЮЯЯ";

Pattern own_dots(const char* letter) { return picture_of(letter, charsets::a00_ru, {1, 1})[0]; }

TEST_CASE("a letter gets its own shape when a digit comes beside it, and not before") {
  Sketch<20, 2> sketch;
  sketch.lcd.print(crowd);
  sketch.lcd.setCursor(3, 1);
  sketch.lcd.print("Бит");
  CHECK(sketch.module.code_at(3, 1) == '6');
  sketch.lcd.setCursor(0, 1);
  sketch.lcd.print(512);
  CHECK(cell_of(sketch.module, 3, 1) == own_dots("Б"));
  sketch.lcd.print({0, 1, 3, 1}, "");
  CHECK(sketch.module.code_at(3, 1) == '6');
}

TEST_CASE("a number that is redrawn closer to a cleared letter is not misread either") {
  Sketch<20, 2> sketch;
  for (const char* row : {"51 Бит", "512Бит"}) {
    sketch.lcd.clear();
    sketch.lcd.println(crowd);
    sketch.lcd.print(row);
  }
  CHECK(cell_of(sketch.module, 3, 1) == own_dots("Б"));
}

TEST_CASE("nor is a letter that is redrawn without the rest of its word") {
  Sketch<20, 2> sketch;
  for (const char* row : {"5 Бит", "5 Б"}) {
    sketch.lcd.clear();
    sketch.lcd.println(crowd);
    sketch.lcd.print(row);
  }
  CHECK(cell_of(sketch.module, 2, 1) == own_dots("Б"));
}

TEST_CASE("with no slot left, a letter that would mislead is the replacement character") {
  Sketch<8, 2> sketch;
  for (int slot = 0; slot < 8; ++slot) sketch.lcd.createChar(slot, Bytes(8).data());
  sketch.lcd.print("2ч Бор");
  CHECK(text_in(sketch.module, 0) == "2? 6op  ");
  CHECK(sketch.lcd.worst() == How::missing);
}

TEST_CASE("what is beyond the edge of the row does not keep a letter company") {
  Sketch<4, 4> sketch;
  for (int slot = 0; slot < 8; ++slot) sketch.lcd.createChar(slot, Bytes(8).data());
  sketch.lcd.print("ее зое");
  CHECK(text_in(sketch.module, 0) == "ee ?");
  sketch.lcd.scrollDisplayLeft();
  CHECK(text_in(sketch.module, 0) == "e 3o");
}

template <std::uint8_t Columns, std::uint8_t Rows, Wiring Wired = Wiring::linear>
using Display = Running<Geometry<Columns, Rows, Wired>>;

TEMPLATE_TEST_CASE("cell by cell and in any order, a row comes out as the engine has it", "",
                   (Display<8, 2>), (Display<5, 4>), (Display<16, 1, Wiring::split>)) {
  const std::vector<std::string> pieces = {"б", "з", "ч", "м", "В", "т", "к", "о", "5", " ", " "};
  // With no slots every cell depends on its neighbours alone; with all, none is left without.
  const Compiled compiled({.rom = load_rom("a00"),
                           .slots = GENERATE(1, 8),
                           .letter_case = GENERATE(Case::typed, Case::upper)},
                          "бзчмВткоБЗЧМТКО");
  TestType lcd(compiled.charset());
  const int columns = lcd.module.glass().columns;
  std::vector<std::string> cells(columns * lcd.module.glass().rows, " ");
  std::mt19937 random(9);
  for (int turn = 0; turn < 300; ++turn) {
    const int i = static_cast<int>(random() % cells.size());
    cells[i] = pieces[random() % pieces.size()];
    lcd.screen.print(i % columns, i / columns, cells[i].c_str());
    lcd.screen.flush();

    const std::vector<Pattern> before = render(lcd.module);
    lcd.screen.clear();
    for (std::size_t j = 0; j < cells.size(); ++j) {
      lcd.screen.print(j % columns, j / columns, cells[j].c_str());
    }
    lcd.screen.flush();
    CAPTURE(turn, cells);
    REQUIRE(render(lcd.module) == before);
  }
}

TEST_CASE("a charset in capitals keeps a unit as typed, though it comes a byte at a time") {
  Sketch<16, 2> sketch(charsets::a00_ru_caps);
  static_cast<Print&>(sketch.lcd).print(F("Предел 5 мВт"));
  CHECK(render(sketch.module) == picture_of("ПРЕДЕЛ 5 мВт", charsets::a00_ru_caps, {16, 2}));
  CHECK(sketch.module.code_at(1, 0) == 'P');
}

struct Automatic {
  void draw(const std::string& text, bool held) {
    if (held) sketch.lcd.hold();
    sketch.lcd.clear();
    sketch.lcd.print(text.c_str());
    sketch.lcd.flush();
  }

  const Compiled compiled{{.rom = load_rom("a00"), .letter_case = Case::automatic},
                          "абвгдежзийклмнопрстуфхцчшщъыьэюяВДНР"};
  Sketch<20, 2> sketch{compiled.charset()};
};

TEST_CASE("automatic capitals outlast a changing value, and end with the screen") {
  const bool held = GENERATE(false, true);
  const std::string clean = "Режим печи\nсон";
  const std::string crowded = "Режим печи\nдля выпечки";
  Automatic display;
  const model::Module& module = display.sketch.module;
  display.draw(clean, held);
  CHECK(module.code_at(1, 0) == 'e');
  display.draw(crowded, held);
  CHECK(render(module) == picture_of(crowded.c_str(), display.compiled.charset(), {20, 2}));
  CHECK(module.code_at(1, 0) == 'E');
  display.draw(clean, held);
  CHECK(module.code_at(1, 0) == 'E');
  display.draw("Нет воды", held);
  CHECK(module.code_at(1, 0) == 'e');
}

TEST_CASE("the letter that finds no slot turns the screen to capitals, however little it loses") {
  Automatic display;
  display.sketch.lcd.print("джлфцшюя.е");
  REQUIRE(display.sketch.module.code_at(9, 0) == 'e');
  display.sketch.lcd.print("т");
  CHECK(display.sketch.module.code_at(9, 0) == 'E');
}

}  // namespace
}  // namespace lcdglyph::detail
