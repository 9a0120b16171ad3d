#include <lcdglyph/host.hpp>

#include "support/catch.hpp"
#include "support/notation.hpp"
#include "support/paths.hpp"

namespace lcdglyph::detail {
namespace {

TEST_CASE("the host library encodes and decodes") {
  const auto [frames, warnings] = host::encode("Київ漢", {"cyrillic", "5x1"});
  REQUIRE(frames.size() == 1);
  CHECK(frames[0].rows == std::vector<host::Bytes>{hex("4B B8 00 B3 3F")});
  CHECK(frames[0].cgram.at(0).rows == hex("0A 00 0C 04 04 04 0E 00"));
  CHECK(warnings.size() == 1);
  CHECK(host::decode(hex("B6 DE")).value == "ガ");
  CHECK_THROWS_AS(host::encode("a", {"a0"}), Error);
}

TEST_CASE("the host library converts fonts and pictures, and generates headers") {
  const std::filesystem::path example = source_dir() / "examples/thermostat";
  CHECK(host::image_patterns(example / "thermometer.png").value ==
        std::vector<host::Bytes>{hex("04 0A 0A 0A 0E 1F 1F 0E")});
  CHECK(host::font_patterns("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf", "T").value ==
        std::vector<host::Bytes>{hex("1F 04 04 04 04 04 04 00")});
  CHECK_THAT(host::generate(example / "thermostat.toml").value, has("namespace thermostat"));
}

}  // namespace
}  // namespace lcdglyph::detail
