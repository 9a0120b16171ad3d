#include "host/preview/simulated_display.hpp"

#include <lcdglyph/charsets/a00_ru.hpp>

#include "host/charset/compiler.hpp"
#include "host/rom/rom.hpp"
#include "support/catch.hpp"
#include "support/notation.hpp"

namespace lcdglyph::detail {
namespace {

TEST_CASE("the simulated shows text in the last cell of any glass, on either bus") {
  const Rom rom = load_rom("a00");
  const auto glass = GENERATE(
      model::PanelGeometry{1, 1}, model::PanelGeometry{80, 1}, model::PanelGeometry{16, 1, true},
      model::PanelGeometry{40, 2}, model::PanelGeometry{12, 3}, model::PanelGeometry{24, 3},
      model::PanelGeometry{16, 4}, model::PanelGeometry{20, 4}, model::PanelGeometry{40, 4});
  SimulatedDisplay simulated(charsets::a00_ru, rom_bin(rom), glass, GENERATE("ks0066", "rw1063"));
  CAPTURE(glass.columns, glass.rows);
  simulated.print_at(glass.columns - 1, glass.rows - 1, "Ю");
  simulated.flush();
  CHECK(simulated.row(glass.rows - 1).back() == 0);
  CHECK(simulated.dots(glass.columns - 1, glass.rows - 1) ==
        dots("#..#. #.#.# #.#.# ###.# #.#.# #.#.# #..#."));
  simulated.print("A");
  CHECK(simulated.dots(0, 0) == rom.glyphs['A'].pattern.in_cell(Cell::dots_5x8));
}

}  // namespace
}  // namespace lcdglyph::detail
