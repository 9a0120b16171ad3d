#include "host/rom/rom.hpp"
#include "simulators/harness/avr_board.hpp"
#include "simulators/harness/toolchains.hpp"
#include "support/catch.hpp"
#include "support/notation.hpp"
#include "support/paths.hpp"

namespace lcdglyph::detail {
namespace {

TEST_CASE("a screen on bare AVR shows text and icons, and keeps every table in flash") {
  const Sandbox sandbox;
  model::Module module(model::chip_named("slowest"), {8, 2}, rom_bin(load_rom("a00")));
  AvrBoard board(build_for_avr(sandbox, source_dir() / "tests/simulators/avr_firmware/screen.cpp"),
                 module);
  board.connect(ParallelPinNumbers{});
  board.run();

  CAPTURE(module.violations());
  CHECK(module.violations().empty());
  CHECK(module.codes_in(0) == hex("00 02 20 32 31 DF 43 20"));
  CHECK(Pattern(Cell::dots_5x8, module.dots_at(0, 0)) ==
        dots("#..#. #.#.# #.#.# ###.# #.#.# #.#.# #..#."));
  CHECK(Pattern(Cell::dots_5x8, module.dots_at(7, 1)) == dots("##### #.... #...."));
  CHECK(board.static_ram_bytes() == 0);
}

TEST_CASE("the driver defines a pattern that is in flash, if the call names it") {
  const Sandbox sandbox;
  model::Module module(model::chip_named("slowest"), {8, 2}, rom_bin(load_rom("a00")));
  AvrBoard board(build_for_avr(sandbox, source_dir() / "tests/simulators/avr_firmware/driver.cpp"),
                 module);
  board.connect(ParallelPinNumbers{});
  board.run();
  CHECK(Pattern(Cell::dots_5x8, module.dots_at(0, 0)) ==
        dots("..#.. .###. .###. .###. ##### ..... ..#.."));
}

}  // namespace
}  // namespace lcdglyph::detail
