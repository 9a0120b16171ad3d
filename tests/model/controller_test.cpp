#include "model/controller.hpp"

#include "model/powered.hpp"

namespace lcdglyph::detail {
namespace {

TEST_CASE_METHOD(Powered, "the counter runs from the first line's end to the second's start") {
  instruct("38 A7");
  write("41 42");
  CHECK(chip.ddram[0x27] == 'A');
  CHECK(chip.ddram[0x40] == 'B');
  instruct("04 C0");
  write("43");
  CHECK(chip.registers.address == 0x27);
}

TEST_CASE_METHOD(Powered, "in one-line mode DDRAM has no gap") {
  instruct("30 A7");
  write("41 42");
  CHECK(chip.ddram[0x28] == 'B');
}

TEST_CASE_METHOD(Powered, "Clear writes spaces, undoes the shift and sets increment") {
  instruct("38 85 05");
  write("41");
  instruct("01");
  CHECK(chip.ddram[5] == ' ');
  CHECK(chip.registers.address == 0);
  CHECK(chip.registers.shift == 0);
  CHECK(chip.registers.increment);
  CHECK(chip.registers.shift_on_write);
}

TEST_CASE_METHOD(Powered, "a shift rotates each line on its own, and Home undoes it") {
  instruct("38 A7");
  write("41 42");
  instruct("1C");
  CHECK(module.codes_in(0) == hex("41 20 20 20"));
  CHECK(module.codes_in(1) == hex("20 42 20 20"));
  instruct("02");
  CHECK(module.codes_in(1) == hex("42 20 20 20"));
}

TEST_CASE_METHOD(Powered, "entry mode can shift the display for DDRAM, but never for CGRAM") {
  instruct("38 07 83");
  write("41 42");
  instruct("40");
  write("1F");
  CHECK(module.codes_in(0) == hex("20 41 42 20"));
}

TEST_CASE_METHOD(Powered, "a cursor shift moves the counter and not the text") {
  instruct("38 14 14 10");
  write("41");
  CHECK(module.codes_in(0) == hex("20 41 20 20"));
}

TEST_CASE_METHOD(Powered, "slot n shows at codes n and n + 8, with the cursor over its last row") {
  instruct("38 48");
  write("F1 00 00 00 00 00 00 04");
  instruct("80");
  write("01 09");
  CHECK(module.dots_at(0, 0) == model::Dots{});  // The display is still off.
  instruct("0E 81");
  CHECK(module.dots_at(0, 0) == model::Dots{0x11, 0, 0, 0, 0, 0, 0, 0x04});
  CHECK(module.dots_at(1, 0) == model::Dots{0x11, 0, 0, 0, 0, 0, 0, 0x1F});
}

TEST_CASE_METHOD(Powered,
                 "at 5x10 a slot has 16 bytes and four codes, and the second row is dark") {
  instruct("34 0C 50");
  write("01 02 03 04 05 06 07 08 09 0A 0B 0C");
  instruct("80");
  write("02 03 0A 0B");
  for (int column = 0; column < 4; ++column) {
    CHECK(module.dots_at(column, 0) == model::Dots{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11});
    CHECK(module.dots_at(column, 1) == model::Dots{});
  }
  instruct("3C");  // With two lines, F is ignored.
  CHECK_FALSE(chip.shows_tall_cells());
}

TEST_CASE_METHOD(Powered, "a read follows an address, and moves the counter") {
  write("41 42");
  instruct("80");
  CHECK(chip.read_data() == 'A');
  module.wait(100us);
  CHECK(chip.read_data() == 'B');
  CHECK(module.violations().empty());
  module.wait(100us);
  write("43");
  chip.read_data();
  CHECK_THAT(complaint(), has("does not follow an address"));
}

TEST_CASE_METHOD(Powered, "the counter moves a little after the busy flag drops") {
  chip.write({true, 'A'});
  CHECK(chip.status() == 0x80);
  module.wait(53us);
  CHECK(chip.status() == 0x00);
  module.wait(8us);
  CHECK(chip.status() == 0x01);
}

TEST_CASE_METHOD(Powered, "a write while busy is lost, and is a violation") {
  const auto [first, duration] = GENERATE(std::pair(model::Transfer{true, 'A'}, 53us),
                                          std::pair(model::Transfer{false, 0x01}, 2160us),
                                          std::pair(model::Transfer{false, 0x30}, 4100us));
  chip.write(first);
  module.wait(duration - 1ns);
  chip.write({false, 0x0C});
  CHECK_THAT(complaint(), has("a write while busy for 1 ns more"));
  CHECK_FALSE(chip.registers.display);
}

TEST_CASE_METHOD(Powered, "a write to an address that does not exist is a violation") {
  instruct("38 A8");
  write("41");
  CHECK_THAT(complaint(), has("no DDRAM at 28"));
}

TEST_CASE_METHOD(Powered, "a power dip resets the controller, which is then busy for 40 ms") {
  instruct("38 0C");
  write("41");
  module.dip_power();
  CHECK(module.code_at(0, 0) == ' ');
  CHECK_FALSE(chip.registers.two_lines);
  module.wait(39ms);
  CHECK(chip.busy());
}

TEST_CASE("while an ST7032's IS bit is set, 40 to 7F are not CGRAM addresses") {
  Powered st7032("st7032");
  st7032.instruct("39 75 56 0C");
  CHECK(st7032.chip.registers.contrast == 0x25);
  CHECK_FALSE(st7032.chip.registers.in_cgram);
  CHECK_FALSE(st7032.chip.lights_glass());
  st7032.instruct("6C 38 56");
  CHECK(st7032.chip.lights_glass());
  CHECK(st7032.chip.registers.in_cgram);
}

TEST_CASE("a US2066 takes arguments for its extended instructions, and has four lines") {
  Powered us2066("us2066", {20, 4});
  us2066.instruct("2A 09 72");
  us2066.write("08");
  us2066.instruct("79 81 01 78 28 E0");
  us2066.write("41");
  CHECK(us2066.chip.registers.rom == 2);
  CHECK(us2066.chip.registers.contrast == 1);
  CHECK(us2066.module.code_at(0, 3) == 'A');
}

TEST_CASE("the model refuses a chip, a ROM or a glass that does not exist") {
  const model::Chip chip = model::chip_named("hd44780");
  CHECK_THROWS_WITH(model::chip_named("z80"), has("z80"));
  CHECK_THROWS_WITH(model::Module(chip, {16, 2}, "short"), has("4096"));
  CHECK_THROWS_WITH(model::Module(chip, {41, 2}, std::string(4096, 0)), has("such a glass"));
}

}  // namespace
}  // namespace lcdglyph::detail
