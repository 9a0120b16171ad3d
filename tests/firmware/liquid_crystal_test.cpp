// Each LiquidCrystal call stands for an instruction. A second model is given just that
// instruction, and the two must show the same.
#include <random>

#include "firmware/sketch.hpp"

namespace lcdglyph::detail {
namespace {

template <std::uint8_t Columns, std::uint8_t Rows>
struct SideBySide : Sketch<Columns, Rows> {
  using Sketch<Columns, Rows>::lcd;

  SideBySide() {
    for (const std::uint8_t byte : {Rows == 1 ? 0x30 : 0x38, 0x0C}) send(false, byte);
    for (int slot = 0; slot < 8; ++slot) create_char(slot);
    set_cursor(0, 0);
  }

  void send(bool data, std::uint8_t byte) {
    reference.wait(std::chrono::milliseconds(40));
    reference.controller().write({data, byte});
  }

  void set_cursor(int column, int row) {
    const int starts[] = {0x00, 0x40, Columns, 0x40 + Columns};
    lcd.setCursor(column, row);
    send(false, 0x80 + column + starts[std::min(row, Rows - 1)]);
  }

  void create_char(int slot) {
    std::uint8_t rows[8];
    for (std::uint8_t& row : rows) row = random() % 32;
    lcd.createChar(slot, rows);
    std::copy_n(rows, 8, &reference.controller().cgram[8 * slot]);
  }

  /// A call that sets or clears one bit of an instruction.
  template <class Call>
  void toggle(Call on, Call off, int instruction, int bit) {
    const model::Registers& now = reference.controller().registers;
    const int bits = instruction == 0x04 ? 2 * now.increment + now.shift_on_write
                                         : 4 * now.display + 2 * now.cursor + now.blink;
    const bool set = random() % 3 != 0;
    (lcd.*(set ? on : off))();
    send(false, instruction | (set ? bits | bit : bits & ~bit));
  }

  void do_something() {
    using Lcd = typename decltype(lcd)::Lcd;
    const std::uint8_t code = random();
    const std::uint8_t instruction = code % 2 != 0 ? 1 + code % 0x1F : 0x80 + code % 40;
    // clang-format off
    switch (random() % 16) {
      case 0: lcd.clear(); return send(false, 0x01);
      case 1: lcd.home(); return send(false, 0x02);
      case 2: lcd.scrollDisplayLeft(); return send(false, 0x18);
      case 3: lcd.scrollDisplayRight(); return send(false, 0x1C);
      case 4: lcd.command(instruction); return send(false, instruction);
      case 5: return set_cursor(code % (Rows > 2 ? Columns : 40), static_cast<int>(random() % 5));
      case 6: return create_char(code % 8);
      case 7: return toggle(&Lcd::display, &Lcd::noDisplay, 0x08, 4);
      case 8: return toggle(&Lcd::cursor, &Lcd::noCursor, 0x08, 2);
      case 9: return toggle(&Lcd::blink, &Lcd::noBlink, 0x08, 1);
      case 10: return toggle(&Lcd::leftToRight, &Lcd::rightToLeft, 0x04, 2);
      case 11: return toggle(&Lcd::autoscroll, &Lcd::noAutoscroll, 0x04, 1);
      case 12: lcd.write(code); return send(true, code);
      case 13: return lcd.recover();
    }
    // clang-format on
    lcd.print("some text");
    for (const char each : std::string("some text")) send(true, each);
  }

  StrictModule reference{{Columns, Rows}};
  std::mt19937 random{8};
};

TEMPLATE_TEST_CASE("any run of LiquidCrystal calls shows what its instructions would", "",
                   (SideBySide<8, 1>), (SideBySide<16, 2>), (SideBySide<20, 4>)) {
  TestType both;
  for (int turn = 0; turn < 500; ++turn) {
    CAPTURE(turn);
    both.do_something();
    REQUIRE(render(both.module) == render(both.reference));
    REQUIRE(both.module.controller().registers.blink ==
            both.reference.controller().registers.blink);
  }
}

TEST_CASE("createChar keeps the cursor, and may come before begin") {
  const Pattern heart = dots("..... .#.#. ##### .###. ..#..");
  StrictModule module({12, 2});
  fake_arduino::module = &module;
  fake_arduino::pins = {};
  ParallelLcd<12, 2> lcd(charsets::a00_ru, fake_arduino::rs, fake_arduino::rw, fake_arduino::e, 0,
                         1, 2, 3);
  lcd.createChar(0, heart.rows().data());
  lcd.print("early");
  CHECK(module.now() == model::Time{});
  lcd.begin(12, 2);
  lcd.setCursor(9, 1);
  lcd.createChar(1, heart.rows().data());
  lcd.print("\1\x08Ж");
  CHECK(module.codes_in(1) == hex("20 20 20 20 20 20 20 20 20 01 08 02"));
  CHECK(cell_of(module, 9, 1) == heart);
  CHECK(cell_of(module, 10, 1) == heart);
}

TEST_CASE("a sketch may fill CGRAM by command and write") {
  Sketch<8, 2> sketch;
  sketch.lcd.print("Ж");
  sketch.lcd.command(LCD_SETCGRAMADDR);
  for (const std::uint8_t row : hex("11 0A 04 00 00 00 00 00")) sketch.lcd.write(row);
  sketch.lcd.command(LCD_SETDDRAMADDR | 0x41);
  sketch.lcd.write(0);
  CHECK(cell_of(sketch.module, 1, 1) == dots("#...# .#.#. ..#.."));
  CHECK(cell_of(sketch.module, 0, 0) == picture_of("Ж", charsets::a00_ru, {1, 1})[0]);
}

}  // namespace
}  // namespace lcdglyph::detail
