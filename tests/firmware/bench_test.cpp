#include "host/preview/bench.hpp"

#include <lcdglyph/charsets/a00_ru.hpp>

#include "host/charset/compiler.hpp"
#include "host/rom/rom.hpp"
#include "support/catch.hpp"
#include "support/notation.hpp"

namespace lcdglyph::detail {
namespace {

TEST_CASE("the bench shows text in the last cell of any glass, on either bus") {
  const Rom rom = load_rom("a00");
  const auto glass = GENERATE(model::Glass{1, 1}, model::Glass{80, 1}, model::Glass{16, 1, true},
                              model::Glass{40, 2}, model::Glass{12, 3}, model::Glass{24, 3},
                              model::Glass{16, 4}, model::Glass{20, 4}, model::Glass{40, 4});
  Bench bench(charsets::a00_ru, rom_bin(rom), glass, GENERATE("ks0066", "rw1063"));
  CAPTURE(glass.columns, glass.rows);
  bench.print_at(glass.columns - 1, glass.rows - 1, "Ю");
  bench.flush();
  CHECK(bench.row(glass.rows - 1).back() == 0);
  CHECK(bench.dots(glass.columns - 1, glass.rows - 1) ==
        dots("#..#. #.#.# #.#.# ###.# #.#.# #.#.# #..#."));
  bench.print("A");
  CHECK(bench.dots(0, 0) == rom.glyphs['A'].pattern.in_cell(Cell::dots_5x8));
}

}  // namespace
}  // namespace lcdglyph::detail
