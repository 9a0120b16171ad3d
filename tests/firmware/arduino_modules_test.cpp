// The settings of less usual modules, on the Arduino classes and so on Screen: each survives
// recovery.
#include <LcdGlyphI2C.h>

#include "firmware/fake_board.hpp"

namespace lcdglyph::detail {
namespace {

/// The power fails, and the sketch recovers when it has been back for long enough.
template <class AnyLcd>
void recover_from_dip(StrictModule& module, AnyLcd& lcd) {
  module.dip_power();
  module.wait(std::chrono::seconds(1));
  lcd.recover();
}

TEMPLATE_TEST_CASE("a contrast survives recovery, and one that was not heard is sent again", "",
                   St7032, Us2066) {
  FakeBoard<OwnI2cRig<TestType>> board({16, 2});
  const model::Registers& registers = board.module.controller().registers;
  I2cLcd<16, 2, TestType> lcd(charsets::a00, board.wires.address);
  lcd.setContrast(9);
  CHECK(board.wires.transactions.empty());
  lcd.begin();
  CHECK(registers.contrast == 9);
  lcd.setContrast(50);
  CHECK(registers.contrast == 50);
  recover_from_dip(board.module, lcd);
  CHECK(registers.contrast == 50);

  int bytes_heard = GENERATE(range(0, 8));
  board.at_each_step = [&] { board.refuse_next = bytes_heard-- == 0; };
  lcd.setContrast(21);
  CHECK(lcd.status() == Status::no_answer);
  lcd.print("A");
  CHECK(registers.contrast == 21);
  CHECK(text_in(board.module, 0).starts_with("A "));
}

TEST_CASE("a VFD's brightness survives recovery") {
  FakeBoard<> board({16, 2}, model::usual_soldering, "pt6314");
  BackpackLcd<16, 2> lcd(charsets::a00, 0x27);
  lcd.begin();
  lcd.setBrightness(Brightness::quarter);
  CHECK(board.module.controller().brightness_percent() == 25);
  recover_from_dip(board.module, lcd);
  CHECK(board.module.controller().brightness_percent() == 25);
}

TEST_CASE("a WS0010 takes a font from command, and keeps it, its text and its cursor") {
  using fake_arduino::e, fake_arduino::rs;
  FakeBoard<> board({16, 2}, model::usual_soldering, "ws0010");
  const model::Registers& registers = board.module.controller().registers;
  ParallelLcd<16, 2, option::ws0010> lcd(charsets::a00, rs, e, 0, 1, 2, 3);
  lcd.begin();
  lcd.cursor();
  lcd.print("A");
  lcd.command(0x2A);
  lcd.print("B");
  CHECK((registers.free_bits == 2 && registers.display && registers.cursor));
  recover_from_dip(board.module, lcd);
  CHECK((registers.free_bits == 2 && registers.display && registers.cursor));
  CHECK(text_in(board.module, 0).starts_with("AB "));
}

TEST_CASE("a backlight is switched by its pin, high or low") {
  constexpr std::uint8_t spare_pin = fake_arduino::second_e;
  const bool lit_when_low = GENERATE(false, true);
  FakeBoard<OwnI2cRig<Rw1063>> board({16, 2});
  I2cLcd<16, 2, Rw1063, option::backlight_pin> lcd(charsets::a00, board.wires.address);
  lcd.begin();
  lcd.setBacklightPin(spare_pin, lit_when_low);
  CHECK(fake_arduino::pins.enable[1] != lit_when_low);
  lcd.noBacklight();
  lcd.recover();
  CHECK(fake_arduino::pins.enable[1] == lit_when_low);
}

TEST_CASE("the shield's colour and buttons survive a dip that resets its expander") {
  FakeBoard<ShieldRig> board({16, 2});
  ShieldLcd<16, 2> lcd(charsets::a00);
  lcd.begin();
  lcd.setBacklight(shield::red | shield::green);
  lcd.print("A");
  board.device.power_on();
  recover_from_dip(board.module, lcd);
  board.device.grounded = 0b10000;
  CHECK(lcd.readButtons() == shield::left);
  CHECK(board.device.lights() == "RG");
  CHECK(board.module.code_at(0, 0) == 'A');
}

}  // namespace
}  // namespace lcdglyph::detail
