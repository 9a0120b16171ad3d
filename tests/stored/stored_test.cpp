// Files that users stored with a release must open in every later one. Those in format_*/ are never
// edited or generated again; a new format gets a new folder.
#include <lcdglyph/engine.hpp>
#include <lcdglyph/host.hpp>

#include "format_1/menu.inc"
#include "format_2/meter.inc"
#include "support/catch.hpp"
#include "support/notation.hpp"
#include "support/paths.hpp"

namespace lcdglyph::detail {
namespace {

TEST_CASE("a header of table format 1 shows its strings") {
  Engine engine(menu::charset);
  std::vector<std::uint8_t> codes(3);
  engine.encode(text(menu::Id::hello, menu::Language::ru), codes.data(), 3, 1);
  CHECK(codes[0] == 0x80);
  std::vector<std::uint8_t> rows(8);
  REQUIRE(engine.pattern(codes[2], rows.data()));
  CHECK(rows == hex("10 00 00 00 00 00 00 00"));

  const std::uint8_t short_i = codes[1];
  engine.encode("и\u0306Hi", codes.data(), 3, 1);
  CHECK(codes == std::vector<std::uint8_t>{short_i, 'H', 'i'});
}

TEST_CASE("a project and a ROM file of format 1 open") {
  const std::filesystem::path folder = source_dir() / "tests/stored/format_1";
  CHECK(host::decode(hex("48 69"), {folder / "tiny.rom"}).value == "Hi");
  CHECK_THAT(host::generate(folder / "menu.toml").value, has("hello"));
}

TEST_CASE("a header of table format 2 keeps its page, its capitals and its rules") {
  CHECK(function_set_bits(meter::charset.page) == 2);
  Engine engine(meter::charset);
  std::vector<std::uint8_t> codes(4);
  engine.encode("гр", codes.data(), 4, 1);
  CHECK(codes == hex("00 70 20 20"));

  // One slot cannot serve both г and б beside a digit, so the screen is in capitals.
  engine.encode("гр5б", codes.data(), 4, 1);
  CHECK(codes == hex("80 50 35 00"));
  std::vector<std::uint8_t> rows(8);
  REQUIRE(engine.pattern(0, rows.data()));
  CHECK(rows == hex("1F 11 10 1E 11 11 1E 00"));
}

TEST_CASE("a project with a case, and a ROM file of format 2, open") {
  const std::filesystem::path folder = source_dir() / "tests/stored/format_2";
  CHECK_THAT(host::generate(folder / "meter.toml").value,
             has("Page::function_set_2") && has("is_clean"));
}

}  // namespace
}  // namespace lcdglyph::detail
