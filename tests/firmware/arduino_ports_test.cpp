// The buffered classes on a Wire and on pins that are not the Uno's.
#include <LcdGlyphI2C.h>

#include "firmware/fake_board.hpp"

namespace lcdglyph::detail {
namespace {

constexpr const char* long_row = "The quick brown fox jumps over a lazy do";

TEST_CASE("no byte is lost in a Wire that holds 31") {
  FakeBoard<> board({40, 2});
  BackpackLcd<40, 2> lcd(charsets::a00, 0x27);
  lcd.begin();
  lcd.print(long_row);
  CHECK(text_in(board.module, 0) == long_row);
}

TEST_CASE("a write-only chip comes back on a Wire that makes a read of an empty transmission") {
  FakeBoard<OwnI2cRig<Rw1063>> board({40, 2});
  I2cLcd<40, 2> lcd(charsets::a00, board.wires.address);
  lcd.begin();
  board.refuse_next = true;
  lcd.print(long_row);
  lcd.flush();
  CHECK(lcd.status() == Status::ok);
  CHECK(text_in(board.module, 0) == long_row);
}

TEST_CASE("Wire's time-out leaves a sensor time to stretch the clock") {
  FakeBoard<> board({16, 2});
  BackpackLcd<16, 2>(charsets::a00, 0x27).begin();
  CHECK(Wire.timeout_us > 150000);
}

TEST_CASE("an rw of 255 is no pin") {
  using fake_arduino::e, fake_arduino::rs;
  FakeBoard<> board({16, 2});
  ParallelLcd<16, 2> lcd(charsets::a00, rs, 255, e, 0, 1, 2, 3);
  lcd.begin();
  lcd.print("A");
  CHECK(board.module.code_at(0, 0) == 'A');

  ParallelLcd<16, 2, option::busy_flag> asking(charsets::a00, rs, 255, e, 0, 1, 2, 3);
  CHECK(asking.begin() == Status::timeout);
  board.module.forgive();  // With R/W tied low, each question was a write.
}

}  // namespace
}  // namespace lcdglyph::detail
