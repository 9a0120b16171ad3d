#include "firmware/rigs.hpp"
#include "host/charset/compiler.hpp"

namespace lcdglyph::detail {
namespace {

using Drawing = Running<Geometry<20, 4>, ParallelRig<>, 8>;

const Icon frames[] = {{'1', 0x10}, {'2', 0x08}, {'3', 0x04}, {'4', 0x02}, {'5', 0x01},
                       {'6', 0x03}, {'7', 0x06}, {'8', 0x0C}, {'9', 0x18}};

/// One row of dots across some cells, with a space between two cells.
std::string dot_row(const model::Module& module, int row, int y, int columns) {
  std::string line;
  for (int column = 0; column < columns; ++column) {
    for (int x = 0; x < 5; ++x) line += cell_of(module, column, row).dot(x, y) ? '#' : '.';
    line += column + 1 < columns ? " " : "";
  }
  return line;
}

TEST_CASE("icons share the slots with letters, and fall back when there are none") {
  Drawing lcd;
  lcd.screen.draw(0, 1, frames[0]);
  lcd.screen.print(0, 0, "ГДЖИЛФЦ");
  lcd.screen.flush();
  CHECK(cell_of(lcd.module, 0, 1) == dots("#...."));
  lcd.screen.print(7, 0, "Ш");
  lcd.screen.flush();
  CHECK(lcd.module.code_at(0, 1) == '1');
}

TEST_CASE("an animation may have more frames than there are tokens or slots") {
  Running<Geometry<8, 2>, ParallelRig<>, 1> lcd;
  for (const Icon& frame : frames) {
    lcd.screen.draw(3, 1, frame);
    lcd.screen.flush();
    CHECK(lcd.module.dots_at(3, 1)[0] == frame.glyph()->dots[0]);
  }
}

TEST_CASE("an icon for which the screen has no room shows its fallback") {
  Running<Geometry<8, 2>, ParallelRig<>, 1> lcd;
  lcd.screen.draw(0, 0, frames[0]);
  lcd.screen.draw(1, 0, frames[1]);
  lcd.screen.draw(2, 0, frames[0]);
  lcd.screen.flush();
  CHECK(lcd.module.codes_in(0) == padded(hex("00 32 00"), 8));
}

TEST_CASE("a bar is as long as its value, to the nearest dot") {
  Drawing lcd;
  const auto [value, full, line] = GENERATE(Catch::Generators::table<int, int, const char*>({
      {0, 15, "..... ..... ..... ....."},
      {7, 15, "##### ##... ..... ....."},
      {66, 100, "##### ##### ..... ....."},
      {65534, 65535, "##### ##### ##### ....."},
      {20, 15, "##### ##### ##### ....."},
      {1, 0, "..... ..... ..... ....."},
  }));
  lcd.screen.draw_bar({0, 2, 3, 1}, value, full);
  lcd.screen.flush();
  CHECK(dot_row(lcd.module, 2, 7, 4) == line);
}

TEST_CASE("vertical bars rise a dot at a time") {
  Drawing lcd;
  for (std::uint8_t i = 0; i < 17; ++i) lcd.screen.draw_vertical_bar({i, 0, 1, 2}, i, 16);
  lcd.screen.flush();
  for (int i = 0; i < 17; ++i) {
    for (int y = 0; y < 16; ++y) {
      REQUIRE(lcd.module.dots_at(i, y / 8)[y % 8] == (16 - y <= i ? 0x1F : 0));
    }
  }
}

TEST_CASE("a full block is the ROM's own where it has one, and is never assumed to be FF") {
  const auto [rom, code] = GENERATE(std::pair("a00", 0xFF), std::pair("a02", 0x00));
  Ladders ladders({.rom = load_rom(rom)});
  const CompiledCharset compiled(ladders, "█");
  Drawing lcd(compiled.charset());
  lcd.screen.draw_bar({0, 0, 1, 1}, 1, 1);
  lcd.screen.flush();
  CHECK(lcd.module.code_at(0, 0) == code);
}

TEST_CASE("big digits are three cells by two") {
  Drawing lcd;
  lcd.screen.draw_big_digits(0, 1, "74.");
  lcd.screen.flush();
  CHECK(dot_row(lcd.module, 1, 0, 7) == "##### ##### ##### ..... ##### ..... #####");
  CHECK(dot_row(lcd.module, 1, 7, 7) == "..... ..... ##### ..... ##### ##### #####");
  CHECK(dot_row(lcd.module, 2, 7, 7) == "..... ..... ##### ..... ..... ..... #####");
  CHECK(lcd.module.code_at(7, 2) == '.');
}

TEST_CASE("no two big digits look alike") {
  Drawing lcd;
  std::set<std::vector<Pattern>> looks;
  for (const char digit : std::string("0123456789- ")) {
    lcd.screen.draw_big_digits(0, 0, {&digit, 1});
    lcd.screen.flush();
    looks.insert(render(lcd.module));
  }
  CHECK(looks.size() == 12);
}

TEST_CASE("graphics are clipped at the edges, and never come round") {
  Drawing lcd;
  lcd.screen.draw_bar({19, 3, 255, 255}, 1, 1);
  lcd.screen.draw_vertical_bar({250, 250, 255, 255}, 1, 1);
  lcd.screen.draw_big_digits(19, 255, "88");
  lcd.screen.draw(20, 0, frames[0]);
  lcd.screen.flush();
  CHECK(std::ranges::count(render(lcd.module), Pattern()) == 79);
}

}  // namespace
}  // namespace lcdglyph::detail
