#include <fmt/core.h>
#include <lcdglyph/lcdglyph.h>

#include <cstring>
#include <filesystem>
#include <format_2/meter_in_c.inc>

#include "firmware/looking.hpp"
#include "host/system/input.hpp"
#include "model/ports.hpp"
#include "support/notation.hpp"
#include "support/paths.hpp"

namespace lcdglyph::detail {
namespace {

/// A module on the far side of the callbacks.
struct Board {
  explicit Board(const model::PanelGeometry& size, std::string_view chip = "slowest",
                 const std::string& rom = "a00")
      : module(size, chip, rom) {
    std::memset(&screen, 0xA5, sizeof screen);  // As on a stack.
    display.columns = size.columns;
    display.rows = size.rows;
    display.split = size.split;
  }

  static Board& of(void* user) { return *static_cast<Board*>(user); }

  void set_pin(lcdglyph_pin pin, bool high) {
    if (pin == LCDGLYPH_PIN_RS) return pins.set_rs(high);
    if (pin >= LCDGLYPH_PIN_E) return pins.set_enable(pin - LCDGLYPH_PIN_E, high);
    levels = (levels & ~(0x10 << pin)) | (high ? 0x10 << pin : 0);
    pins.set_data(levels);
  }

  Pattern dots_at(int column, int row) const {
    return {Cell::dots_5x8, module.dots_at(column, row)};
  }

  StrictModule module;
  model::PinPort pins{module, 4};
  std::uint8_t levels = 0;
  model::I2cWires wires;
  lcdglyph_screen screen;
  lcdglyph_display display = {
      .charset = lcdglyph_charset_a00_ru(),
      .user = this,
      .delay_us = [](void* user, std::uint16_t us) { of(user).pins.delay_us(us); },
      .set_pin = [](void* user, lcdglyph_pin pin, bool high) { of(user).set_pin(pin, high); },
      .i2c_write =
          [](void* user, std::uint8_t address, const std::uint8_t* bytes, std::uint8_t count) {
            return model::I2cPort(of(user).module, of(user).wires).write(address, bytes, count);
          }};
};

const Pattern capital_pe = dots("##### #...# #...# #...# #...# #...# #...#");

/// Prints on the last row, and expects П from a slot and µ from the ROM.
void check_text(Board& board) {
  const int row = board.display.rows - 1;
  const int column = board.display.columns - 2;
  CHECK(lcdglyph_print(&board.screen, column, row, "Пµ"));
  CHECK(lcdglyph_flush(&board.screen) == LCDGLYPH_OK);
  CHECK(board.dots_at(column, row) == capital_pe);
  CHECK(board.module.code_at(column + 1, row) == 0xE4);
  CHECK(lcdglyph_worst(&board.screen) == LCDGLYPH_CGRAM);
}

TEST_CASE("one C screen serves every size on pins") {
  Board board(GENERATE(model::PanelGeometry{8, 1}, model::PanelGeometry{16, 1, true},
                       model::PanelGeometry{16, 2}, model::PanelGeometry{16, 4},
                       model::PanelGeometry{20, 4}, model::PanelGeometry{40, 4}));
  REQUIRE(lcdglyph_begin_pins(&board.screen, &board.display) == LCDGLYPH_OK);
  check_text(board);
}

TEST_CASE("a C screen works through each backpack, also on a fast clock") {
  const auto [backpack, soldering] = GENERATE(table<lcdglyph_backpack, model::Soldering>(
      {{LCDGLYPH_BACKPACK_USUAL, model::usual_soldering},
       {LCDGLYPH_BACKPACK_LCM1602, {0, 1, 2, {4, 5, 6, 7}, 3, true}},
       {LCDGLYPH_BACKPACK_MJKDZ, {6, 5, 4, {0, 1, 2, 3}, 7, true}},
       {LCDGLYPH_BACKPACK_ELECTROFUN, {4, 5, 6, {0, 1, 2, 3}, -1}},
       {LCDGLYPH_BACKPACK_ADAFRUIT, {1, -1, 2, {3, 4, 5, 6}, 7}}}));
  Board board({20, 4});
  model::Pcf8574 pcf8574(board.module, soldering);
  model::Mcp23008 mcp23008(board.module, soldering);
  board.wires = {&pcf8574, 0x27};
  if (backpack == LCDGLYPH_BACKPACK_ADAFRUIT) board.wires = {&mcp23008, 0x20};
  board.wires.clock_khz = board.display.i2c_khz = GENERATE(100, 400);
  REQUIRE(lcdglyph_begin_backpack(&board.screen, &board.display, backpack) == LCDGLYPH_OK);
  check_text(board);
}

TEST_CASE("a C screen works on each controller's own I2C") {
  const auto [controller, chip, address] =
      GENERATE(table<lcdglyph_controller, std::string, int>({{LCDGLYPH_RW1063, "rw1063", 0x3C},
                                                             {LCDGLYPH_AIP31068, "aip31068", 0x3E},
                                                             {LCDGLYPH_ST7032_5V, "st7032", 0x3E},
                                                             {LCDGLYPH_ST7032_3V3, "st7032", 0x3E},
                                                             {LCDGLYPH_US2066, "us2066", 0x3C}}));
  Board board({16, 2}, chip);
  model::ControllerI2c device(board.module);
  board.wires = {&device, static_cast<std::uint8_t>(address)};
  REQUIRE(lcdglyph_begin_i2c(&board.screen, &board.display, controller) == LCDGLYPH_OK);
  check_text(board);
}

TEST_CASE("a C screen comes back when its display does") {
  Board board({16, 2});
  model::Pcf8574 device(board.module, model::usual_soldering);
  board.display.i2c_address = board.wires.address = 0x3F;
  CHECK(lcdglyph_begin_backpack(&board.screen, &board.display, LCDGLYPH_BACKPACK_USUAL) ==
        LCDGLYPH_NO_ANSWER);
  board.wires.device = &device;
  check_text(board);

  board.module.dip_power();
  board.module.wait(std::chrono::milliseconds(50));
  CHECK(lcdglyph_recover(&board.screen) == LCDGLYPH_OK);
  while (lcdglyph_flush_some(&board.screen, 4) == LCDGLYPH_UNFINISHED) continue;
  CHECK(board.dots_at(14, 1) == capital_pe);
  CHECK(lcdglyph_set_backlight(&board.screen, false) == LCDGLYPH_OK);
  CHECK_FALSE(device.latch.backlight());
}

TEST_CASE("a display that cannot be is refused, and its screen stays harmless") {
  Board board({16, 2});
  const auto spoil = GENERATE(
      as<void (*)(lcdglyph_display&)>(), [](lcdglyph_display& display) { display.rows = 5; },
      [](lcdglyph_display& display) { display.columns = 41; },
      [](lcdglyph_display& display) { display.split = true; },
      [](lcdglyph_display& display) { display.set_pin = nullptr; });
  spoil(board.display);
  CHECK(lcdglyph_begin_pins(&board.screen, &board.display) == LCDGLYPH_UNSUPPORTED);
  lcdglyph_print(&board.screen, 0, 0, "Привет");
  CHECK(lcdglyph_flush(&board.screen) == LCDGLYPH_UNSUPPORTED);
  CHECK(lcdglyph_recover(&board.screen) == LCDGLYPH_OK);
  CHECK(board.module.now() == model::Time{});
}

LCDGLYPH_ICON(bell, '!', 0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04);

TEST_CASE("a C screen has areas, a marquee, icons and bars") {
  Board board({8, 4});
  lcdglyph_screen* screen = &board.screen;
  lcdglyph_begin_pins(screen, &board.display);
  CHECK_FALSE(
      lcdglyph_print_area(screen, {0, 0, 4, 2}, "ab cde f g", LCDGLYPH_RIGHT, LCDGLYPH_WRAP));
  lcdglyph_draw_icon(screen, 4, 0, &bell);
  lcdglyph_draw_vertical_bar(screen, {5, 0, 1, 1}, 1, 4);
  lcdglyph_write(screen, 7, 0, 0xDF);
  lcdglyph_draw_bar(screen, {0, 2, 2, 1}, 7, 10);
  lcdglyph_marquee(screen, {0, 3, 3, 1}, "0123456789", 2);
  lcdglyph_flush(screen);
  CHECK(board.module.code_at(2, 0) == 'a');
  CHECK(board.module.code_at(1, 1) == 'c');
  CHECK(board.module.code_at(7, 0) == 0xDF);
  CHECK(board.dots_at(4, 0) == dots("..#.. .###. .###. .###. ##### ..... ..#.."));
  CHECK(board.dots_at(5, 0) == dots("..... ..... ..... ..... ..... ..... ##### #####"));
  CHECK(board.dots_at(1, 2) == dots("##... ##... ##... ##... ##... ##... ##... ##..."));
  CHECK(board.module.codes_in(3) == hex("32 33 34 20 20 20 20 20"));

  lcdglyph_clear(screen);
  lcdglyph_draw_big_digits(screen, 0, 0, "0");
  lcdglyph_flush(screen);
  CHECK(board.module.code_at(0, 1) == 0xFF);
  CHECK(board.module.codes_in(3) == hex("20 20 20 20 20 20 20 20"));
}

TEST_CASE("the C engine gives codes and patterns to another driver") {
  lcdglyph_engine engine;
  lcdglyph_engine_begin(&engine, lcdglyph_charset_a00_ru_caps(), 0x01);
  std::vector<std::uint8_t> codes(4);
  const lcdglyph_encoded result =
      lcdglyph_engine_encode(&engine, "пот", codes.data(), 4, 1, LCDGLYPH_RIGHT, LCDGLYPH_CLIP);
  CHECK(codes == hex("20 01 4F 54"));
  CHECK(result.uploads == 0x02);
  CHECK(result.whole);
  std::vector<std::uint8_t> rows(8);
  REQUIRE(lcdglyph_engine_pattern(&engine, 1, rows.data()));
  CHECK(Pattern(Cell::dots_5x8, rows) == capital_pe);
  CHECK(lcdglyph_width(lcdglyph_charset_a00(), "ガス") == 3);
}

TEST_CASE("a stored C header of table format 2 keeps its capitals and its rules") {
  lcdglyph_engine engine;
  lcdglyph_engine_begin(&engine, meter_charset(), 0);
  std::vector<std::uint8_t> codes(4);
  lcdglyph_engine_encode(&engine, meter_text(meter_id_reading, meter_language_en), codes.data(), 4,
                         1, LCDGLYPH_LEFT, LCDGLYPH_CLIP);
  CHECK(codes == hex("80 50 35 00"));
}

TEST_CASE("C has every ready-made charset") {
  const std::string source = read_bytes(source_dir() / "libglyph/c/lcdglyph.cpp");
  for (const auto& project : std::filesystem::directory_iterator(source_dir() / "fonts/charsets")) {
    const std::string name = project.path().stem().string();
    CHECK_THAT(source,
               has(fmt::format("lcdglyph_charset_{0}() {{ return to_c(charsets::{0}); }}", name)));
  }
}

}  // namespace

}  // namespace lcdglyph::detail
