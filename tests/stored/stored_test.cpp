// Files that users stored with a release must open in every later one. Those in format_1/ are never
// edited or generated again; a new format gets a new folder.
#include <lcdglyph/engine.hpp>
#include <lcdglyph/host.hpp>

#include "format_1/menu.inc"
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

}  // namespace
}  // namespace lcdglyph::detail
