#include "host/pattern/pattern.hpp"

#include "support/catch.hpp"
#include "support/notation.hpp"

namespace lcdglyph::detail {
namespace {

TEST_CASE("bit 4 is the leftmost dot, and higher bits are ignored") {
  CHECK(Pattern(Cell::dots_5x8, hex("10 E1")) == dots("#.... ....#"));
  CHECK(hex_bytes(dots("#.... ....#").rows()) == "10 01 00 00 00 00 00 00");
}

TEST_CASE("slots lie 8 bytes apart in CGRAM at 5x8, and 16 at 5x10") {
  const auto [cell, address] =
      GENERATE(std::pair(Cell::dots_5x8, 8), std::pair(Cell::dots_5x10, 16));
  const std::vector slots = {Pattern(cell), Pattern(cell, hex("15 0A"))};
  CgramImage expected{};
  expected[address] = 0x15;
  expected[address + 1] = 0x0A;
  CHECK(to_cgram(slots) == expected);
  CHECK(host::from_cgram(expected, cell).at(1) == slots[1]);
  CHECK(host::from_cgram(expected, cell).size() == 64U / address);
}

TEST_CASE("CGRAM refuses more patterns than it has slots") {
  CHECK_THROWS_WITH(to_cgram(std::vector(5, Pattern(Cell::dots_5x10))), has("holds 4 of 5x10"));
}

TEST_CASE("lowering a pattern never loses a dot") {
  CHECK(lowered(dots("#...."), 1) == dots("..... #...."));
  CHECK(lowered(dots("..... #...."), -3) == dots("#...."));
  const Pattern full = dots("#.... ..... ..... ..... ..... ..... ..... #....");
  CHECK(lowered(full, 1) == full);
}

}  // namespace
}  // namespace lcdglyph::detail
