#include "host/format/mosaic.hpp"

#include <random>

#include "host/image/drawing.hpp"
#include "support/catch.hpp"

namespace lcdglyph::detail {
namespace {

using namespace drawing;

const Rom& japanese_rom() {
  static const Rom rom = load_rom("a00");
  return rom;
}

Pattern flipped(Pattern pattern, int x, int y) {
  pattern.set(x, y, !pattern.dot(x, y));
  return pattern;
}

TEST_CASE("equal tiles share a slot, and the ROM's own take none") {
  const Pattern block(Cell::dots_5x8, hex("1F 1F 1F 1F 1F 1F 1F 1F"));
  const Pattern minus = dots("..... ..... ..... #####");
  const Mosaic mosaic =
      to_mosaic(std::vector{heart(), Pattern(), bell(), block, heart(), minus}, japanese_rom());
  CHECK(mosaic.slots == std::vector{heart(), bell()});
  CHECK(mosaic.codes == hex("00 20 01 FF 00 2D"));
}

TEST_CASE("5x10 slots have the even codes") {
  const std::vector tiles{heart().in_cell(Cell::dots_5x10), bell().in_cell(Cell::dots_5x10)};
  CHECK(to_mosaic(tiles, japanese_rom()).codes == hex("00 02"));
}

TEST_CASE("a slot may hold a pattern that no tile has, if it is nearest to them all") {
  std::vector<Pattern> tiles;
  for (const Pattern& shape : {heart(), flag()}) {
    for (int x = 0; x < 3; ++x) tiles.push_back(flipped(shape, x, 7));
  }
  CHECK(approximated(tiles, japanese_rom(), 2) ==
        std::vector{heart(), heart(), heart(), flag(), flag(), flag()});
}

TEST_CASE("an approximation fits its slots, and is exact once they suffice") {
  std::mt19937 random(7);
  std::vector<Pattern> tiles(8);
  for (Pattern& tile : tiles) {
    for (int dot = 0; dot < 40; ++dot) tile.set(dot % 5, dot / 5, random() % 2 == 0);
  }
  int last_error = 8 * 40;
  for (const int slots : {0, 2, 5, 8}) {
    const auto shown = approximated(tiles, japanese_rom(), slots);
    CHECK(std::ssize(to_mosaic(shown, japanese_rom()).slots) <= slots);
    int error = 0;
    for (std::size_t i = 0; i < tiles.size(); ++i) error += differing_dots(tiles[i], shown[i]);
    CHECK(error < std::exchange(last_error, error));
  }
  CHECK(last_error == 0);
}

}  // namespace
}  // namespace lcdglyph::detail
