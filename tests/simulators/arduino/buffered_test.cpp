// What only a real AVR build can show: flash, Arduino's own Print, and what the linker leaves out.
#include "simulators/arduino/uno.hpp"
#include "support/notation.hpp"
#include "support/paths.hpp"

namespace lcdglyph::detail {
namespace {

using namespace std::chrono_literals;

TEST_CASE(
    "a sketch shows converted patterns, numbers in areas and capitals on a backpack it finds") {
  const Sandbox sandbox;
  sandbox.write("icons.h", "byte heart[8] = {0, 10, 31, 14, 4, 0, 0, 0};");
  REQUIRE(sandbox.run("lcdglyph convert icons.h -o icons.hpp").status == 0);
  const std::filesystem::path sketch = sandbox.write("calls.ino", R"(
#include <LcdGlyphI2C.h>
#include <lcdglyph/charsets/a00_ru_caps.hpp>
#include ")" + sandbox.path("icons.hpp").string() + R"("

lcdglyph::BackpackLcd<16, 4> lcd(lcdglyph::charsets::a00_ru_caps, 0x27);
const uint8_t* volatile in_flash = heart;
byte in_ram[8] = {31};

void setup() {
  lcd.findAddress();
  lcd.begin();
  in_ram[1] = 1;
  lcd.createChar(1, heart);
  lcd.createChar_P(2, in_flash);
  lcd.createChar(3, in_ram);
  lcd.print("\1\2\3");
  lcd.print({0, 1, 8, 1}, 42, lcdglyph::Align::right);
  lcd.print({8, 1, 8, 1}, String("ok"), lcdglyph::Align::right);
  lcd.print({0, 2, 8, 1}, -21.56, 1, lcdglyph::Align::right);
  lcd.print({8, 2, 8, 1}, 255UL, HEX, lcdglyph::Align::right);
  lcd.setCursor(0, 3);
  lcd.print(F("Нет ответа"));
}

void loop() {}
)");
  Uno uno(build_sketch(sketch), {16, 4});
  model::Pcf8574 expander(uno.module, model::usual_soldering);
  model::I2cWires wires{.device = &expander, .address = 0x3F};
  uno.board.connect(wires);
  uno.board.run_for(300ms);
  CHECK(cell_of(uno.module, 0, 0) == dots("..... .#.#. ##### .###. ..#.."));
  CHECK(cell_of(uno.module, 1, 0) == cell_of(uno.module, 0, 0));
  CHECK(cell_of(uno.module, 2, 0) == dots("##### ....#"));
  CHECK(text_in(uno.module, 1) == "      42      ok");
  CHECK(text_in(uno.module, 2) == "   -21.6      FF");
  CHECK(text_in(uno.module, 3) == "HET OTBETA      ");
}

TEST_CASE("the example Marquee moves one row, and no other") {
  Uno uno(build_sketch(zipped_example("Marquee")), {20, 4});
  uno.board.connect(ParallelPinNumbers{});
  uno.board.run_for(200ms);
  const std::vector<Pattern> first = render(uno.module);
  CHECK(uno.module.code_at(0, 3) == 'O');
  uno.board.run_for(1200ms);
  CHECK(uno.module.code_at(0, 3) == 'a');  // Four steps into "Ожидается".
  CHECK(std::equal(first.begin(), first.begin() + 60, render(uno.module).begin()));
}

TEST_CASE("the Russian sketch keeps within its flash and RAM") {
  const std::filesystem::path sketches = source_dir() / "tests/bench/firmware/sketches";
  const Uno empty(build_sketch(sketches / "empty.ino"), {20, 4});
  const Uno russian(build_sketch(sketches / "russian.ino"), {20, 4});
  CHECK(russian.board.flash_bytes() - empty.board.flash_bytes() <= 6000);
  CHECK(russian.board.static_ram_bytes() - empty.board.static_ram_bytes() <= 270);
}

}  // namespace
}  // namespace lcdglyph::detail
