// The drop-in without a charset: every call leaves the controller as the original's would.
#include <LCD.h>

#include "firmware/drop_ins.hpp"

namespace lcdglyph::detail {
namespace {

TEMPLATE_TEST_CASE("each call of a drop-in is one instruction", "", OnPins, OnBackpack) {
  TestType board;
  auto& lcd = board.lcd;
  const auto sent = [&](auto call) {
    board.module.forget_traffic();
    (lcd.*call)();
    return board.module.instructions;
  };
  using Display = decltype(board.lcd);
  CHECK(sent(&Display::cursor) == hex("0E"));
  CHECK(sent(&Display::blink) == hex("0F"));
  CHECK(sent(&Display::noDisplay) == hex("0B"));
  CHECK(sent(&Display::noCursor) == hex("09"));
  CHECK(sent(&Display::display) == hex("0D"));
  CHECK(sent(&Display::noBlink) == hex("0C"));
  CHECK(sent(&Display::scrollDisplayLeft) == hex("18"));
  CHECK(sent(&Display::scrollDisplayRight) == hex("1C"));
  CHECK(sent(&Display::rightToLeft) == hex("04"));
  CHECK(sent(&Display::clear) == hex("01"));
  CHECK(sent(&Display::autoscroll) == hex("05"));  // The original forgets what Clear has reset.
  CHECK(sent(&Display::leftToRight) == hex("07"));
  CHECK(sent(&Display::noAutoscroll) == hex("06"));
  CHECK(sent(&Display::home) == hex("02"));
}

TEMPLATE_TEST_CASE("a drop-in sends bytes as they are", "", OnPins, OnBackpack) {
  TestType board;
  board.lcd.print("\xC3\xBD\xC4");
  board.lcd.print(F("\xDB\xDB\xDB"));
  board.lcd.println("\x7E");
  board.lcd.write(0);
  board.lcd.write('a');
  board.lcd.write("bc");
  board.lcd.print(-1);
  CHECK(board.module.codes_in(0) ==
        padded(hex("C3 BD C4 DB DB DB 7E 0D 0A 00 61 62 63 2D 31"), 16));
}

TEMPLATE_TEST_CASE("a drop-in adds the column to its row's address", "", OnPins, OnBackpack) {
  const auto [columns, rows, column, row, instruction] =
      GENERATE(Catch::Generators::table<int, int, int, int, int>({
          {16, 2, 64, 0, 0xC0},
          {16, 2, -1, 0, 0xFF},
          {16, 2, 20, 1, 0xD4},
          {16, 2, 1, 9, 0xC1},
          {20, 4, 1, 2, 0x95},
          {20, 4, 1, 3, 0xD5},
          {20, 4, 0, 4, 0xD4},
          {16, 4, 0, 2, 0x90},
          {16, 4, 0, 3, 0xD0},
      }));
  TestType board({columns, rows});
  board.lcd.setCursor(column, row);
  CHECK(board.module.instructions.back() == instruction);
}

TEMPLATE_TEST_CASE("after createChar a drop-in goes on writing to CGRAM", "", OnPins, OnBackpack) {
  TestType board;
  const std::uint8_t bell[] = {0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00};
  board.lcd.createChar(9, bell);
  board.lcd.write(0x15);
  const auto& cgram = board.module.controller().cgram;
  CHECK(Bytes(&cgram[8], &cgram[17]) == hex("04 0E 0E 0E 1F 00 04 00 15"));
}

TEMPLATE_TEST_CASE("Function Set keeps a drop-in's four data lines", "", OnPins, OnBackpack) {
  TestType board;
  board.lcd.command(LCD_FUNCTIONSET | LCD_8BITMODE | LCD_2LINE | 2);
  board.lcd.print("A");
  CHECK(board.module.instructions.back() == 0x2A);
  CHECK(board.module.code_at(0, 0) == 'A');
}

TEMPLATE_TEST_CASE("a copy of a drop-in drives the same display", "", OnPins, OnBackpack) {
  TestType board;
  auto copy = board.lcd;
  copy.print("gone");
  board.lcd.clear();
  copy.print("a");
  board.lcd.setCursor(2, 0);
  copy.print("b");
  board.lcd.print("c");
  CHECK(text_in(board.module, 0) == "a bc            ");
}

TEST_CASE("LiquidCrystal is a 16x1 until begin, and may be 5x10 on one line") {
  FakeBoard<> board({16, 1});
  LiquidCrystal lcd(fake_arduino::rs, fake_arduino::e, 0, 1, 2, 3);
  lcd.setCursor(1, 1);
  lcd.print("A");
  CHECK(cell_of(board.module, 1, 0) == picture_of("A", charsets::a00, {1, 1})[0]);
  CHECK(!board.module.controller().registers.two_lines);
  lcd.begin(16, 1, LCD_5x10DOTS);
  CHECK(board.module.controller().shows_tall_cells());
}

TEST_CASE("LiquidCrystal takes rw or none, four data pins or eight, and any row offsets") {
  using fake_arduino::e, fake_arduino::rs, fake_arduino::rw;
  FakeBoard<> board({16, 2});
  const int form = GENERATE(0, 1, 2, 3);
  fake_arduino::pins.rw = form % 2 == 1;  // It floats until it is driven.
  LiquidCrystal lcd = form == 0   ? LiquidCrystal(rs, 255, e, 0, 1, 2, 3)
                      : form == 1 ? LiquidCrystal(rs, rw, e, 0, 1, 2, 3)
                      : form == 2 ? LiquidCrystal(rs, e, 8, 9, 10, 11, 0, 1, 2, 3)
                                  : LiquidCrystal(rs, rw, e, 8, 9, 10, 11, 0, 1, 2, 3);
  lcd.begin(16, 2);
  lcd.setRowOffsets(0x40, 0x02, 0, 0);
  lcd.setCursor(1, 1);
  lcd.print("A");
  CHECK(board.module.code_at(3, 0) == 'A');
}

TEST_CASE("a class derived from a drop-in sees each byte that is printed") {
  struct Shouting : LiquidCrystal_I2C {
    using LiquidCrystal_I2C::LiquidCrystal_I2C;
    using LiquidCrystal_I2C::write;
    size_t write(uint8_t byte) override { return LiquidCrystal_I2C::write(std::toupper(byte)); }
  };
  FakeBoard<> board({8, 2});
  Shouting lcd(0x27, 8, 2);
  lcd.init();
  lcd.print("abc");
  lcd.print(F("def"));
  CHECK(text_in(board.module, 0) == "ABCDEF  ");
}

TEST_CASE("LiquidCrystal_I2C is dark after init and lit after begin") {
  FakeBoard<> board({16, 1});
  LiquidCrystal_I2C lcd(0x27, 16, 1, LCD_5x10DOTS);
  lcd.init();
  CHECK(Wire.begun);
  CHECK(Wire.timeout_us == 0);
  CHECK(!board.device.latch.backlight());
  lcd.begin();
  lcd.off();
  CHECK(board.device.latch.backlight());
  CHECK(lcd.getBacklight());
  CHECK(board.module.controller().shows_tall_cells());
  lcd.noBacklight();
  lcd.print("A");
  CHECK(!board.device.latch.backlight());
}

TEST_CASE("LiquidCrystal_I2C allows one row more, unless it was given its outputs") {
  FakeBoard<> board({20, 4});
  LiquidCrystal_I2C sized(0x27, 16, 2);
  sized.init();
  sized.setCursor(0, 2);
  CHECK(board.module.instructions.back() == 0x94);
  LiquidCrystal_I2C wired(0x27, 2, 1, 0, 4, 5, 6, 7, 3, POSITIVE);
  wired.begin(16, 2);
  wired.setCursor(0, 2);
  CHECK(board.module.instructions.back() == 0xC0);
}

TEST_CASE("LiquidCrystal_I2C takes each of New LiquidCrystal's lists of outputs") {
  const auto [made, soldering] =
      GENERATE(Catch::Generators::table<LiquidCrystal_I2C, model::Soldering>({
          {{0x27}, {4, 5, 6, {0, 1, 2, 3}, -1}},
          {{0x27, 7, NEGATIVE}, {4, 5, 6, {0, 1, 2, 3}, 7, true}},
          {{0x27, 4, 5, 6}, {6, 5, 4, {0, 1, 2, 3}, -1}},
          {{0x27, 4, 5, 6, 7, POSITIVE}, {6, 5, 4, {0, 1, 2, 3}, 7}},
          {{0x27, 2, 1, 0, 4, 5, 6, 7}, {0, 1, 2, {4, 5, 6, 7}, -1}},
          {{0x27, 2, 1, 0, 4, 5, 6, 7, 3, NEGATIVE}, {0, 1, 2, {4, 5, 6, 7}, 3, true}},
      }));
  FakeBoard<> board({16, 2}, soldering);
  LiquidCrystal_I2C copy = made;
  LCD& lcd = copy;
  lcd.begin(16, 2);
  lcd.moveCursorRight();
  lcd.print("A");
  CHECK(board.module.code_at(1, 0) == 'A');
  CHECK(board.device.latch.backlight());
  lcd.off();
  CHECK(!board.module.controller().registers.display);
  CHECK(board.device.latch.backlight() == (soldering.backlight < 0));
}

TEST_CASE("LiquidCrystal_I2C may be told its backlight's output later") {
  FakeBoard<> board({16, 2});
  LiquidCrystal_I2C lcd(0x27, 2, 1, 0, 4, 5, 6, 7);
  lcd.begin(16, 2);
  CHECK(!board.device.latch.backlight());
  lcd.setBacklightPin(3, POSITIVE);
  lcd.setBacklight(BACKLIGHT_ON);
  CHECK(board.device.latch.backlight());
}

TEST_CASE("LiquidCrystal_I2C finds its backpack, or keeps its address") {
  FakeBoard<> board({16, 2});
  LiquidCrystal_I2C lcd(0x27, 16, 2);
  board.wires.address = 0x50;
  CHECK(lcd.findAddress() == 0);
  board.wires.address = 0x3A;
  CHECK(lcd.findAddress() == 0x3A);
  lcd.init();
  lcd.print("A");
  CHECK(board.module.code_at(0, 0) == 'A');
}

TEST_CASE("LiquidCrystal_I2C keeps up with any clock, on a Wire of any size") {
  OnBackpack board;
  board.wires.clock_khz = GENERATE(100, 400, 1000);
  Wire.capacity = GENERATE(1, 3, 16);
  board.lcd.clear();
  board.lcd.print("Sixteen letters.");
  CHECK(text_in(board.module, 0) == "Sixteen letters.");
}

}  // namespace
}  // namespace lcdglyph::detail
