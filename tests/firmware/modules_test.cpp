// From power-on to dots: each of the five modules, each geometry and each bus.
#include "firmware/rigs.hpp"
#include "host/charset/compiler.hpp"

namespace lcdglyph::detail {
namespace {

template <class Shape, class Rig>
void check_shows(Rig& rig, const typename Rig::Bus& bus, const Charset& charset, const char* text,
                 const std::string& rom = "a00") {
  Screen<typename Rig::Bus, Shape> screen(charset, bus);
  REQUIRE(screen.begin() == Status::ok);
  CHECK(screen.print(0, 0, text));
  CHECK(screen.flush() == Status::ok);
  CHECK(render(rig.module, charset.cell) == picture_of(text, charset, rig.module.glass(), rom));
}

TEMPLATE_TEST_CASE_SIG("WH1602B-JP, TECH1602B and WC1602A", "", ((int Lines), Lines), 4, 8) {
  ParallelRig<Lines> rig({16, 2}, GENERATE("winstar", "linpo", "ks0066"));
  check_shows<Geometry<16, 2>>(rig, rig.bus(), charsets::a00_ru, "Давление 752\n21°C");
  CHECK(rig.module.codes_in(1) == padded(hex("32 31 DF 43"), 16));
}

TEST_CASE("WH1601L-CT, whose sixteen cells are DDRAM 00-07 and 40-47") {
  ParallelRig<> rig({16, 1, true}, "winstar", "cyrillic");
  check_shows<Geometry<16, 1, Wiring::split>>(rig, rig.bus(), charsets::cyrillic,
                                              "01234567Привет!?", "cyrillic");
  const auto& ddram = rig.module.controller().ddram;
  CHECK(Bytes(&ddram[0x00], &ddram[0x08]) == hex("30 31 32 33 34 35 36 37"));
  CHECK(Bytes(&ddram[0x40], &ddram[0x48]) == hex("A8 70 B8 B3 65 BF 21 3F"));
}

TEST_CASE("WH1604A2-CW, whose text is positioned and written in one transaction") {
  OwnI2cRig<Rw1063> rig({16, 4}, "cyrillic");
  check_shows<Geometry<16, 4>>(rig, rig.bus(), charsets::cyrillic, "\n\n\nПривет", "cyrillic");
  CHECK(rig.wires.transactions.back() == hex("80 D0 40 A8 70 B8 B3 65 BF"));
}

TEMPLATE_TEST_CASE("text and glyphs get across each bus", "", (ParallelRig<4, Pace::busy_flag>),
                   (ParallelRig<8, Pace::busy_flag>), Pcf8574Rig, Mcp23008Rig, ShieldRig, Hc595Rig,
                   SpiRig, OwnI2cRig<Rw1063>, OwnI2cRig<Aip31068>, OwnI2cRig<St7032>,
                   OwnI2cRig<Us2066>) {
  TestType rig({16, 2});
  if constexpr (requires { rig.wires; }) rig.wires.clock_khz = GENERATE(100, 400, 1000);
  check_shows<Geometry<16, 2>>(rig, rig.bus(), charsets::a00_ru, "Влажность 48%\nДождь, ветер");
}

TEST_CASE("each backpack wiring writes the letter A in its own way, and switches its light") {
  const auto [wiring, soldering, bytes] =
      GENERATE(Catch::Generators::table<Backpack, model::Soldering, const char*>({
          {Backpack::usual(), {0, 1, 2, {4, 5, 6, 7}, 3}, "4D 49 1D 19"},
          {Backpack::lcm1602(), {0, 1, 2, {4, 5, 6, 7}, 3, true}, "45 41 15 11"},
          {Backpack::mjkdz(), {6, 5, 4, {0, 1, 2, 3}, 7, true}, "54 44 51 41"},
          {Backpack::electrofun(), {4, 5, 6, {0, 1, 2, 3}, -1}, "54 14 51 11"},
          {Backpack(7, 6, 5, 3, 2, 1, 0, 4), {7, 6, 5, {3, 2, 1, 0}, 4}, "B2 92 B8 98"},
      }));
  Pcf8574Rig rig({16, 2}, soldering);
  Driver<Pcf8574Rig::Bus, Geometry<16, 2>> driver(rig.bus(wiring));
  driver.begin();
  driver.write('B');
  driver.write('A');
  CHECK(rig.wires.transactions.back() == hex(bytes));
  CHECK(rig.device.latch.backlight());
  driver.set_backlight(false);
  driver.write('C');
  CHECK(rig.device.latch.backlight() == (soldering.backlight < 0));
  CHECK(text_in(rig.module, 0).starts_with("BAC "));
}

TEST_CASE("a full screen crosses a backpack in transactions of 32 bytes") {
  Running<Geometry<20, 4>, Pcf8574Rig> lcd;
  lcd.wires.transactions.clear();
  const std::string row = std::string(20, 'x') + '\n';
  lcd.show((row + row + row + row).c_str());
  CHECK(lcd.wires.transactions.size() == (1 + 80 * 4 + 31) / 32);
}

TEST_CASE("a backpack writes over a gap of one cell, which is quicker than an address") {
  Running<Geometry<16, 2>, Pcf8574Rig> lcd;
  lcd.show("a b  c");
  CHECK(lcd.module.data_bytes == hex("61 20 62 63"));
  CHECK(lcd.module.instructions == hex("85"));
}

TEST_CASE("a US2066 has a line for each of four rows, and is told its ROM and contrast") {
  OwnI2cRig<Us2066> rig({20, 4});
  check_shows<Geometry<20, 4, Wiring::four_lines>>(rig, rig.bus(Us2066(Us2066::Rom::c, true, 200)),
                                                   charsets::a00_ru,
                                                   "0123456789012345678Ж\nb\nc\nd");
  CHECK(rig.module.controller().ddram[0x60] == 'd');
  CHECK(rig.module.controller().registers.rom == 2);
  CHECK(rig.module.controller().registers.contrast == 200);
}

TEST_CASE("an ST7032 has its booster at 3.3 V alone, and the ratio that suits its supply") {
  const auto [chip, booster, ratio] = GENERATE(Catch::Generators::table<St7032, bool, int>({
      {St7032::at_3v3(0x2B), true, 4},
      {St7032::at_5v(0x2B), false, 1},
      {St7032(0x2B), true, 4},
      {St7032(0x2B, false), false, 4},
  }));
  OwnI2cRig<St7032> rig({16, 2});
  check_shows<Geometry<16, 2>>(rig, rig.bus(chip), charsets::a00_ru, "Ж");
  CHECK(rig.module.controller().registers.contrast == 0x2B);
  CHECK(rig.module.controller().registers.booster == booster);
  CHECK(rig.module.controller().registers.follower_ratio == ratio);
}

TEST_CASE("a US2066's regulator stays on, and a page overrules the ROM that it was given") {
  const auto [chip, page, rom] = GENERATE(Catch::Generators::table<Us2066, Page, int>({
      {Us2066(), Page::usual, 0},
      {Us2066(), Page::us2066_b, 1},
      {Us2066(Us2066::Rom::b, true), Page::us2066_c, 2},
      {Us2066(Us2066::Rom::b, false), Page::function_set_2, 1},
  }));
  OwnI2cRig<Us2066> rig({16, 2});
  Driver<OwnI2cRig<Us2066>::Bus, Geometry<16, 2>> driver(rig.bus(chip));
  driver.begin(Cell::dots_5x8, page);
  driver.write("A");
  CHECK(rig.module.controller().registers.regulator);
  CHECK(rig.module.controller().registers.rom == rom);
  CHECK(rig.module.code_at(0, 0) == 'A');
}

TEMPLATE_TEST_CASE("a ROM page is chosen by Function Set", "", ParallelRig<4>,
                   (ParallelRig<8, Pace::busy_flag>), Pcf8574Rig, SpiRig, OwnI2cRig<Rw1063>) {
  TestType rig({16, 2});
  Driver<typename TestType::Bus, Geometry<16, 2>> driver(rig.bus());
  driver.begin(Cell::dots_5x8, Page::function_set_2);
  CHECK(rig.module.controller().registers.free_bits == 2);
  CHECK(rig.module.controller().registers.two_lines);
}

TEST_CASE("a backpack is found at any address of a PCF8574 or a PCF8574A, and nowhere else") {
  const auto [address, found] = GENERATE(Catch::Generators::table<int, int>(
      {{0x20, 0x20}, {0x27, 0x27}, {0x38, 0x38}, {0x3F, 0x3F}, {0x28, 0}, {0x37, 0}}));
  Pcf8574Rig rig({16, 2});
  rig.wires.address = 0x23;
  Pcf8574Rig::Bus bus = rig.bus();
  rig.wires.address = address;
  CHECK(bus.find_address() == found);
  CHECK(std::ranges::all_of(rig.wires.transactions, &Bytes::empty));
  CHECK((Driver<Pcf8574Rig::Bus, Geometry<16, 2>>(bus).begin() == Status::ok) == (found != 0));
}

TEST_CASE("the RW1063's timing is enough for an ST7032 at its slowest") {
  OwnI2cRig<St7032> rig({16, 2});
  rig.wires.clock_khz = 320;  // 28 us a byte.
  Driver<OwnI2cRig<St7032>::Bus, Geometry<16, 2>> driver(rig.bus(St7032::at_5v()));
  driver.bus().timing = timing::rw1063;
  driver.begin();
  driver.clear();
  driver.write("AB");
  CHECK(text_in(rig.module, 0).starts_with("AB "));
}

TEST_CASE("a faster timing is enough for the chip that it is named after, and not for all") {
  const auto [chip, enough] = GENERATE(std::pair("hd44780", true), std::pair("ks0066", false));
  StrictModule module({16, 2}, chip);
  Driver<ParallelRig<>::Bus, Geometry<16, 2>> driver(
      ParallelRig<>::Bus(model::PinPort(module, 4), timing::hd44780));
  driver.begin();
  driver.write("AB");
  driver.clear();
  driver.write("CD");
  CHECK(module.violations().empty() == enough);
  module.forgive();
}

TEST_CASE("each half of a 40x4 has eight glyphs of its own") {
  const char* top = "ГДЖИЛФЦШ";
  const char* bottom = "ЩЪЫЭЮЯБП";
  Running<Geometry<40, 4>> lcd;
  lcd.screen.print(0, 0, top);
  lcd.screen.print(0, 2, bottom);
  lcd.screen.flush();
  CHECK(lcd.screen.worst() == How::cgram);
  std::vector<Pattern> expected = picture_of(top, charsets::a00_ru, {40, 2});
  std::ranges::copy(picture_of(bottom, charsets::a00_ru, {40, 2}), std::back_inserter(expected));
  CHECK(render(lcd.module) == expected);
}

TEST_CASE("a 40x4 works behind a backpack whose R/W output is its second E") {
  Pcf8574Rig rig({40, 4}, {0, -1, 2, {4, 5, 6, 7}, 3, false, 1});
  check_shows<Geometry<40, 4>>(rig, rig.bus({0, Backpack::none, 2, 4, 5, 6, 7, 3, false, 1}),
                               charsets::a00_ru, "Ж\nb\ncЮ\nd");
}

TEST_CASE("a 5x10 charset shows on one line, and is refused on two or by an ST7032") {
  Ladders ladders({.rom = load_rom("a00"), .cell = Cell::dots_5x10});
  const CompiledCharset tall(ladders, "Дружище, ящик");
  ParallelRig<> rig({16, 1});
  check_shows<Geometry<16, 1>>(rig, rig.bus(), tall.charset(), "Дружище, ящик");

  Screen<ParallelRig<>::Bus, Geometry<16, 2>> two_lines(tall.charset(), rig.bus());
  CHECK(two_lines.begin() == Status::unsupported);
  CHECK(two_lines.flush() == Status::unsupported);
  OwnI2cRig<St7032> st7032({16, 1});
  CHECK(Driver<OwnI2cRig<St7032>::Bus, Geometry<16, 1>>(st7032.bus()).begin(Cell::dots_5x10) ==
        Status::unsupported);
}

}  // namespace
}  // namespace lcdglyph::detail
