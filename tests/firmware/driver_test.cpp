#include "firmware/rigs.hpp"

namespace lcdglyph::detail {
namespace {

template <class Shape, class Rig = ParallelRig<>>
struct Bare : Rig {
  explicit Bare(Cell cell = Cell::dots_5x8) : Rig(glass_for<Shape>()), driver(this->bus()) {
    REQUIRE(driver.begin(cell) == Status::ok);
    start_up = std::exchange(this->module.instructions, {});
  }

  Driver<typename Rig::Bus, Shape> driver;
  Bytes start_up;
};

const Bytes arrow = hex("04 0E 15 04 04 04 04 00 01 02 03");

TEST_CASE("start-up follows the datasheet's chart") {
  // While the interface is 8 bits wide, the open lines DB3..DB0 read as F.
  CHECK(Bare<Geometry<16, 2>>().start_up == hex("3F 3F 3F 2F 28 08 01 06 0C"));
  CHECK(Bare<Geometry<16, 2>, ParallelRig<8>>().start_up == hex("38 38 38 38 08 01 06 0C"));
}

template <class Shape>
Bytes row_addresses() {
  Bare<Shape> lcd;
  for (int row = Shape::rows() - 1; row >= 0; --row) lcd.driver.set_cursor(0, row);
  return {lcd.module.instructions.rbegin(), lcd.module.instructions.rend()};
}

TEST_CASE("the lower rows start where the upper ones end") {
  CHECK(row_addresses<Geometry<8, 2>>() == hex("80 C0"));
  CHECK(row_addresses<Geometry<16, 4>>() == hex("80 C0 90 D0"));
  CHECK(row_addresses<Geometry<20, 4>>() == hex("80 C0 94 D4"));
  CHECK(row_addresses<Geometry<40, 4>>() == hex("80 C0 80 C0"));
}

TEST_CASE("writing runs across the middle of a split 16x1") {
  Bare<Geometry<16, 1, Wiring::split>> lcd;
  lcd.driver.write("0123456789abcdef");
  CHECK(text_in(lcd.module, 0) == "0123456789abcdef");
}

TEST_CASE("slot 0 does not end a run of codes") {
  Bare<Geometry<8, 2>> lcd;
  lcd.driver.write(Text("a\0b", 3));
  CHECK(lcd.module.codes_in(0) == padded(hex("61 00 62"), 8));
}

TEST_CASE("defining a glyph keeps the cursor, whichever way text runs") {
  Bare<Geometry<16, 2>> lcd;
  lcd.driver.set_entry_mode(GENERATE(Direction::left, Direction::right));
  lcd.driver.set_cursor(9, 1);
  lcd.driver.define(1, arrow.data());
  lcd.driver.write(1);
  CHECK(cell_of(lcd.module, 9, 1) == Pattern(Cell::dots_5x8, arrow));
}

TEST_CASE("at 5x10, slot 1 has address 50 and code 02") {
  Bare<Geometry<16, 1>> lcd(Cell::dots_5x10);
  CHECK(lcd.start_up.at(4) == 0x24);
  lcd.driver.define_from_flash(1, arrow.data());
  CHECK(std::ranges::count(lcd.module.instructions, 0x50) == 1);
  lcd.driver.write(slot_code(Cell::dots_5x10, 1));
  CHECK(lcd.module.code_at(0, 0) == 0x02);
  CHECK(cell_of(lcd.module, 0, 0, Cell::dots_5x10) == Pattern(Cell::dots_5x10, arrow));
  CHECK(lcd.driver.define(4, arrow.data()) == Status::unsupported);
}

TEST_CASE("what the hardware lacks is refused, and nothing is sent") {
  Bare<Geometry<16, 2>> lcd;
  CHECK(lcd.driver.begin(Cell::dots_5x10) == Status::unsupported);
  CHECK(lcd.driver.set_cursor(0, 2) == Status::unsupported);
  CHECK(lcd.driver.define(8, arrow.data()) == Status::unsupported);
  CHECK(lcd.module.instructions.empty());
}

TEST_CASE("each instruction has its call") {
  Bare<Geometry<8, 2>> lcd;
  lcd.driver.set_display(true, true, false);
  lcd.driver.set_display(false, false, true);
  lcd.driver.set_entry_mode(Direction::left, true);
  lcd.driver.shift_display(Direction::left);
  lcd.driver.shift_display(Direction::right);
  lcd.driver.move_cursor(Direction::right);
  lcd.driver.home();
  lcd.driver.clear();
  CHECK(lcd.module.instructions == hex("0E 09 05 18 1C 81 02 01"));
}

TEST_CASE("text runs to the left until the display is cleared") {
  Bare<Geometry<8, 2>> lcd;
  lcd.driver.set_entry_mode(Direction::left);
  lcd.driver.set_cursor(3, 0);
  lcd.driver.write("abc");
  CHECK(text_in(lcd.module, 0) == " cba    ");
  lcd.driver.clear();
  lcd.driver.write("abc");
  CHECK(text_in(lcd.module, 0) == "abc     ");
}

TEST_CASE("a 40x4 shows one cursor, and has each pattern in both controllers") {
  Bare<Geometry<40, 4>> lcd;
  lcd.driver.set_display(true, true);
  lcd.driver.define(7, arrow.data());
  lcd.driver.set_cursor(39, 1);
  lcd.driver.write("\7\7");
  CHECK(cell_of(lcd.module, 39, 1) == Pattern(Cell::dots_5x8, arrow));
  CHECK(cell_of(lcd.module, 0, 2) == Pattern(Cell::dots_5x8, arrow));
  CHECK(lcd.module.dots_at(1, 2)[7] == 0x1F);
  CHECK_FALSE(lcd.module.controller(0).registers.cursor);
}

TEMPLATE_TEST_CASE("reads give the RAM and the counter, and keep the cursor", "", ParallelRig<4>,
                   ParallelRig<8>, (ParallelRig<4, Pace::busy_flag>), Pcf8574Rig) {
  Bare<Geometry<8, 2>, TestType> lcd;
  lcd.driver.define(2, arrow.data());
  lcd.driver.set_cursor(0, 1);
  lcd.driver.write("abc");
  std::uint8_t byte = 0;
  CHECK(lcd.driver.read_address(byte) == Status::ok);
  CHECK(byte == 0x43);
  lcd.driver.set_cursor(1, 1);
  CHECK(lcd.driver.read(byte) == Status::ok);
  CHECK(byte == 'b');
  Bytes rows(8);
  CHECK(lcd.driver.read_pattern(2, rows.data()) == Status::ok);
  CHECK(rows == hex("04 0E 15 04 04 04 04 00"));
  lcd.driver.write('X');
  CHECK(text_in(lcd.module, 1) == "aXc     ");
}

TEST_CASE("a backpack without R/W cannot read, and says so") {
  Pcf8574Rig rig({8, 2});
  Driver<Pcf8574Rig::Bus, Geometry<8, 2>> driver(rig.bus({0, Backpack::none, 2, 4, 5, 6, 7}));
  driver.begin();
  std::uint8_t byte = 0;
  CHECK(driver.read(byte) == Status::unsupported);
}

}  // namespace
}  // namespace lcdglyph::detail
