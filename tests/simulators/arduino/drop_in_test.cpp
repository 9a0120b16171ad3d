#include <lcdglyph/charsets/a00_ru_caps.hpp>

#include "simulators/arduino/uno.hpp"
#include "support/notation.hpp"

namespace lcdglyph::detail {
namespace {

using namespace std::chrono_literals;

std::filesystem::path build_drop_in_example(const std::string& name) {
  return build_sketch(zipped_example(name, "LcdGlyphDropIn"));
}

TEST_CASE("a sketch without the drop-in's line gets the original") {
  Uno uno(build_test_sketch("not_ported.ino"), {16, 2});
  CHECK(uno.board.run() == 0x5A);
}

TEST_CASE("the drop-in serves a library, a copy and a second display, and reads flash") {
  const std::filesystem::path elf = build_test_sketch("drop_in.ino");
  for (const int buffered : {0, 1}) {
    CAPTURE(buffered);
    Uno uno(elf, {16, 2});
    uno.board.connect(ParallelPinNumbers{});
    uno.board.tell(buffered);
    uno.board.run();
    std::vector<Pattern> wanted = picture_of("Жук", charsets::a00_ru, {16, 1});
    std::ranges::copy(picture_of(" Давление", charsets::a00_ru, {16, 1}),
                      std::back_inserter(wanted));
    wanted[16] = dots("....# ...#. ..#.. .#... #....");
    CHECK(render(uno.module) == wanted);
  }

  Uno uno(elf, {16, 2});
  model::Pcf8574 expander(uno.module, model::usual_soldering);
  model::I2cWires wires{.device = &expander};
  uno.board.connect(wires);
  uno.board.tell(2);
  uno.board.run();
  const auto& cgram = uno.module.controller().cgram;
  CHECK(Bytes(&cgram[0], &cgram[32]) == hex("01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10 "
                                            "09 0A 0B 0C 0D 0E 0F 10 19 1A 1B 1C 1D 1E 1F 00"));
}

TEST_CASE("a drop-in's text follows the entry mode in a sketch that sets one") {
  Uno uno(build_test_sketch("drop_in_leftward.ino"), {16, 2});
  uno.board.connect(ParallelPinNumbers{});
  uno.board.run();
  // The dash falls on the last address of the first line, which is out of sight.
  CHECK(render(uno.module) == picture_of("\nЮЖ", charsets::a00_ru, {16, 2}));
}

TEST_CASE("a drop-in's text keeps off the characters of a sketch that defines some") {
  Uno uno(build_test_sketch("drop_in_patterns.ino"), {16, 2});
  uno.board.connect(ParallelPinNumbers{});
  uno.board.run();
  CHECK(cell_of(uno.module, 0, 0) == picture_of("Ж", charsets::a00_ru, {1, 1})[0]);
  CHECK(cell_of(uno.module, 1, 0) == dots("#.... #.##. #.... #.#.."));
}

TEST_CASE("the example OneNewLine shows its own character and the ROM's degree sign") {
  Uno uno(build_drop_in_example("OneNewLine"), {16, 2});
  uno.board.connect(ParallelPinNumbers{});
  uno.board.run_for(120ms);
  CHECK(uno.module.codes_in(0) == padded(hex("00 20 32 31 DF 43"), 16));
  CHECK(cell_of(uno.module, 0, 0) == dots("..... .#.#. ##### ##### .###. ..#.."));
}

TEST_CASE("the example Russian is in capitals") {
  Uno uno(build_drop_in_example("Russian"), {16, 2});
  uno.board.connect(ParallelPinNumbers{});
  uno.board.run_for(120ms);
  CHECK(render(uno.module) == picture_of("ДАВЛЕНИЕ 752", charsets::a00_ru_caps, {16, 2}));
}

TEST_CASE("the example PlannedScreen finds its backpack") {
  Uno uno(build_drop_in_example("PlannedScreen"), {20, 4});
  model::Pcf8574 expander(uno.module, model::usual_soldering);
  model::I2cWires wires{.device = &expander, .address = 0x3F};
  uno.board.connect(wires);
  uno.board.run_for(200ms);
  CHECK(render(uno.module) == picture_of("Dzień dobry\nAußen 21°C", charsets::a00_latin, {20, 4}));
}

}  // namespace
}  // namespace lcdglyph::detail
