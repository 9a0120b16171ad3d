#include "host/image/picture.hpp"
#include "host/preview/drawing.hpp"
#include "simulators/harness/avr_board.hpp"
#include "simulators/harness/toolchains.hpp"
#include "support/catch.hpp"
#include "support/notation.hpp"
#include "support/paths.hpp"

namespace lcdglyph::detail {
namespace {

TEST_CASE("the example firmware shows the dots that preview draws") {
  const Sandbox sandbox;
  const std::filesystem::path example = source_dir() / "examples/thermostat";
  const Outcome made =
      sandbox.run("set -e; project=" + shell_word(example / "thermostat.toml") + R"(
    lcdglyph generate "$project" -o thermostat.hpp
    lcdglyph preview --project "$project" $'{room}\n{heating}' -o preview.png
    lcdglyph font /usr/share/fonts/truetype/dejavu/DejaVuSans.ttf --chars λ --format bin -o letter.bin)");
  REQUIRE(made.err.empty());

  model::Module module(model::chip_named("slowest"), {16, 2}, rom_bin(load_rom("a00")));
  AvrBoard board(build_for_avr(sandbox, example / "main.cpp"), module);
  board.connect(ParallelPinNumbers{});
  board.run();
  CAPTURE(module.violations());
  CHECK(module.violations().empty());

  RenderedScreen screen{.columns = 16, .glass = "blue"};
  for (int cell = 0; cell < 32; ++cell) {
    screen.cells.emplace_back(Cell::dots_5x8, module.dots_at(cell % 16, cell / 16));
  }
  CHECK((screens_picture({&screen, 1}) ==
         decode_picture(sandbox.read("preview.png"), "preview.png")));

  // The PNG, the Cyrillic ROM's я, the TTF's letter, and ダンボウ by the Japanese ROM's table.
  CHECK(screen.at(0, 0) == dots("..#.. .#.#. .#.#. .#.#. .###. ##### ##### .###."));
  CHECK(screen.at(8, 0) == load_rom("cyrillic").glyphs[0xC7].pattern.in_cell(Cell::dots_5x8));
  const std::string letter = sandbox.read("letter.bin");
  CHECK(screen.at(10, 1) == Pattern(Cell::dots_5x8, Codes(letter.begin(), letter.end())));
  const Codes row = module.codes_in(1);
  CHECK(Codes(row.begin(), row.begin() + 6) == hex("C0 DE DD CE DE B3"));
}

}  // namespace
}  // namespace lcdglyph::detail
