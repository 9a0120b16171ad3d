#include "simulators/arduino/uno.hpp"
#include "support/notation.hpp"

namespace lcdglyph::detail {
namespace {

using namespace std::chrono_literals;

TEST_CASE("the example Hello counts seconds in Russian") {
  Uno uno(build_sketch(zipped_example("Hello")), {16, 2});
  uno.board.connect(ParallelPinNumbers{});
  uno.board.run_for(1100ms);
  CHECK(render(uno.module) == picture_of("Привет, мир!\nПрошло 1 с", charsets::a00_ru, {16, 2}));
}

TEST_CASE("the example Backpack brings its text back when it is plugged in again") {
  Uno uno(build_sketch(zipped_example("Backpack")), {20, 4});
  model::Pcf8574 expander(uno.module, model::usual_soldering);
  model::I2cWires wires;
  uno.board.connect(wires);
  uno.board.run_for(100ms);
  wires.device = &expander;
  uno.module.dip_power();
  uno.board.run_for(300ms);
  CHECK(uno.module.codes_in(1) == padded(hex("41 75 E2 65 6E 20 32 31 DF 43"), 20));
  CHECK(render(uno.module) ==
        picture_of("Dzień dobry\nAußen 21°C\n0", charsets::a00_latin, {20, 4}));
}

TEST_CASE("the example Graphics draws its icon, digits and bar") {
  Uno uno(build_sketch(zipped_example("Graphics")), {20, 4});
  uno.board.connect(ParallelPinNumbers{});
  uno.board.run_for(150ms);
  CHECK(cell_of(uno.module, 19, 0) == dots("..#.. .###. .###. .###. ##### ..... ..#.."));
  CHECK(cell_of(uno.module, 4, 1) == dots("##### #####"));  // The flag of the 1 in 1:30.
  CHECK(cell_of(uno.module, 19, 3) == Pattern(Cell::dots_5x8, Bytes(8, 0x1F)));
}

TEST_CASE("the example FromLiquidCrystal shows its own character, and scrolls") {
  Uno uno(build_sketch(zipped_example("FromLiquidCrystal")), {16, 2});
  uno.board.connect(ParallelPinNumbers{});
  uno.board.run_for(200ms);
  CHECK(cell_of(uno.module, 0, 0) == dots("..... .#.#. ##### ##### .###. ..#.."));
  uno.board.run_for(500ms);
  CHECK(text_in(uno.module, 0) == "21\337C and a line ");
}

TEST_CASE("the example BareDriver uploads from flash") {
  Uno uno(build_sketch(zipped_example("BareDriver")), {16, 2});
  uno.board.connect(ParallelPinNumbers{});
  uno.board.run_for(100ms);
  CHECK(text_in(uno.module, 1) == "I \1 LCDs        ");
  CHECK(cell_of(uno.module, 2, 1) == dots("..... .#.#. ##### ##### .###. ..#.."));
}

}  // namespace
}  // namespace lcdglyph::detail
