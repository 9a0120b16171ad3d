// `show` and `rom identify`, on each kind of module.
#include <fmt/core.h>

#include "glass.hpp"
#include "stand_in.hpp"
#include "support/catch.hpp"
#include "support/notation.hpp"

namespace lcdglyph::detail {
namespace {

void check_shows(StandInBus& bus, const std::string& text, const std::string& arguments,
                 const host::Display& display, const host::TextOptions& options = {}) {
  const Outcome outcome = bus.run(fmt::format("show {} {}", shell_word(text), arguments));
  CHECK(outcome.status == 0);
  CHECK(outcome.err.empty());
  CAPTURE(bus.module.violations());
  CHECK(bus.module.violations().empty());
  CHECK(glass_of(bus.module) == encoded_glass(text, display, options).front());
}

TEST_CASE("text arrives as the ROM's codes, and the device file itself is not written") {
  StandInBus bus({8, 2});
  CHECK(bus.run("show '21°C ガス' --size 8x2 --align right --wrap").status == 0);
  CHECK(bus.module.codes_in(0) == hex("32 31 DF 43 20 B6 DE BD"));
  CHECK(bus.run("show $'a\\nb' --size 8x2 --align right").status == 0);
  CHECK(bus.module.codes_in(1) == hex("20 20 20 20 20 20 20 62"));
  CHECK(bus.module.violations().empty());
  CHECK(bus.sandbox.read("i2c-1").empty());
}

TEST_CASE("each backpack is found and driven, at either speed of the bus") {
  const auto [kind, address, soldering] = GENERATE(table<std::string, int, model::Soldering>({
      {"pcf8574", 0x27, model::usual_soldering},
      {"pcf8574", 0x3F, model::usual_soldering},
      {"pcf8574", 0x3C, model::usual_soldering},
      {"lcm1602", 0x27, {0, 1, 2, {4, 5, 6, 7}, 3, true}},
      {"mjkdz", 0x20, {6, 5, 4, {0, 1, 2, 3}, 7, true}},
      {"electrofun", 0x38, {4, 5, 6, {0, 1, 2, 3}, -1}},
      {"mcp23008", 0x20, {1, -1, 2, {3, 4, 5, 6}, 7}},
  }));
  CAPTURE(kind, address);
  StandInBus bus({20, 4}, "slowest");
  bus.wires.clock_khz = GENERATE(100, 400);
  const model::Latch& latch = kind == "mcp23008"
                                  ? bus.plug<model::Mcp23008>(address, soldering).latch
                                  : bus.plug<model::Pcf8574>(address, soldering).latch;
  check_shows(bus, "Łódź\n21°C\nЖук\nend", "--size 20x4 --kind " + kind, {.size = "20x4"});
  CHECK(latch.backlight());
}

TEST_CASE("each controller with I2C of its own is found and driven") {
  const auto [chip, address, rom, rows, arguments] =
      GENERATE(table<std::string, int, std::string, int, std::string>({
          {"rw1063", 0x3D, "cyrillic", 4, "--module WH1604A2-CW"},
          {"aip31068", 0x3E, "a00", 2, "--size 16x2 --kind aip31068"},
          {"st7032", 0x3E, "a00", 2, "--size 16x2 --kind st7032-5v"},
          {"us2066", 0x3C, "us2066-b", 4, "--size 16x4 --rom us2066-b"},
      }));
  CAPTURE(chip);
  StandInBus bus({16, rows}, chip, rom);
  bus.wires.clock_khz = GENERATE(100, 400);
  bus.plug<model::ControllerI2c>(address);
  check_shows(bus, rows == 4 ? "Київ\nŁódź\n3\n4" : "Київ\nŁódź", arguments,
              {.rom = rom, .size = fmt::format("16x{}", rows)});
}

TEST_CASE("a split row, the tall cell and two controllers are driven as they are wired") {
  SECTION("split") {
    StandInBus bus({16, 1, true}, "hd44780", "cyrillic");
    check_shows(bus, "Привіт, Україно", "--module WH1601L-CT", {.rom = "cyrillic", .size = "16x1"});
  }
  SECTION("tall") {
    StandInBus bus({16, 1});
    check_shows(bus, "Żagiel", "--size 16x1 --cell 5x10",
                {.size = "16x1", .cell = Cell::dots_5x10});
  }
  SECTION("40x4") {
    StandInBus bus({40, 4});
    bus.plug<model::Pcf8574>(0x27, model::Soldering{0, -1, 2, {4, 5, 6, 7}, 3, false, 1});
    check_shows(bus, "БГДЖ\nИЛФЦ\nąęłż\nśćńź", "--size 40x4", {.size = "40x4"});
  }
}

TEST_CASE("the supply, the contrast, the backlight and the ROM's page are set") {
  SECTION("ST7032") {
    const auto [kind, booster] =
        GENERATE(table<std::string, bool>({{"st7032-3v3", true}, {"st7032-5v", false}}));
    StandInBus bus({16, 2}, "st7032");
    bus.plug<model::ControllerI2c>(0x3E);
    bus.run("show a --size 16x2 --contrast 45 --kind " + kind);
    CHECK(bus.module.controller().registers.booster == booster);
    CHECK(bus.module.controller().registers.contrast == 45);
  }
  SECTION("US2066") {
    StandInBus bus({16, 2}, "us2066");
    bus.plug<model::ControllerI2c>(0x3C);
    bus.run("show a --size 16x2 --contrast 200 --rom us2066-c");
    CHECK(bus.module.controller().registers.contrast == 200);
    CHECK(bus.module.controller().registers.rom == 2);
  }
  SECTION("backpack") {
    StandInBus bus;
    const auto& backpack = bus.plug<model::Pcf8574>(0x27, model::usual_soldering);
    bus.run("show a --size 16x2 --backlight off --rom melt-1");
    CHECK_FALSE(backpack.latch.backlight());
    CHECK(bus.module.controller().registers.free_bits == 2);
  }
}

TEST_CASE("the case and a ready-made charset are heeded") {
  const std::string option = GENERATE("--case upper", "--charset a00_ru_caps");
  StandInBus bus({4, 1});
  CHECK(bus.run("show кожа --size 4x1 " + option).status == 0);
  CHECK(glass_of(bus.module) == encoded_glass("KOЖA", {.size = "4x1"}).front());
}

TEST_CASE("a project gives the display and its icons") {
  StandInBus bus({8, 1});
  bus.sandbox.write("menu.toml", R"([display]
size = "8x1"
[icons]
dot = [".....", "..#.."]
)");
  const Outcome outcome = bus.run("show '{dot}' --project menu.toml");
  CHECK(outcome.err.empty());
  CHECK(bus.module.dots_at(0, 0) == model::Dots{0, 0b00100});
}

TEST_CASE("text that fails leaves the module as it was") {
  StandInBus bus;
  CHECK(bus.run("show 'a line that is too long' --size 16x2 --strict").status == 1);
  CHECK(bus.run("echo ∰ | show --size 16x2 --strict").status == 1);
  CHECK_THAT(bus.run("show --size 16x2").err, has("there is no text to show"));
  CHECK(bus.bytes_sent[0x27] == 0);
}

TEST_CASE("an argument that fills several screens is reported") {
  StandInBus bus({2, 1});
  CHECK_THAT(bus.run("show 'ab cd' --size 2x1 --wrap").err, has("fills 2 screens"));
  CHECK(bus.module.codes_in(0) == hex("63 64"));
}

TEST_CASE("rom identify shows the codes that it would have one print") {
  StandInBus bus({20, 4});
  const std::string advice = bus.run("lcdglyph rom identify | sed -n '1s/.*: //p'").out;
  CHECK(bus.bytes_sent.empty());
  CHECK_THAT(bus.run("lcdglyph rom identify --device i2c-1").out, has("european-0b: "));
  std::vector<std::uint8_t> codes = hex(advice.substr(0, advice.find('\n')));
  REQUIRE(codes.size() == 8);
  codes.resize(20, ' ');
  CHECK(bus.module.codes_in(0) == codes);
  CHECK(bus.module.violations().empty());
}

TEST_CASE("the manual's program for the host library shows its second text") {
  StandInBus bus;
  CHECK(bus.run("manual library_user").status == 0);
  CHECK(glass_of(bus.module) == encoded_glass("Łódź\n21°C", {.size = "16x2"}).front());
  CHECK(bus.module.violations().empty());
}

TEST_CASE("the manual's program for the port shows its text, or says why not") {
  StandInBus bus;
  CHECK(bus.run("manual port_user").out.empty());
  CHECK(glass_of(bus.module) == encoded_glass("Щи", {.size = "16x2"}).front());
  CHECK(bus.module.violations().empty());
  CHECK(bus.run("rm i2c-1; manual port_user").out == "No such file or directory\n");
}

}  // namespace
}  // namespace lcdglyph::detail
