#include "host/text/decoder.hpp"

#include "support/catch.hpp"
#include "support/notation.hpp"

namespace lcdglyph::detail {
namespace {

TEST_CASE("codes become the text that a reader sees") {
  const auto [rom, codes, text] = GENERATE(table<std::string, std::string, std::string>({
      {"a00", "B6 DE CA DF B1 DE", "ガパア゛"},
      {"a00", "32 31 DF 43", "21°C"},
      {"a00", "47 72 F5 E2 65 20 E2", "Grüße β"},
      {"a00", "5C 7E E7 E9 A0", "¥→g⁻¹ "},
      {"cyrillic", "A8 70 B8 B3 65 BF 20 4F 4B", "Привет OK"},
      {"cyrillic", "A8 A9 43 54 62", "ПУСТЬ"},
      {"a02", "92 4F 81 20 B5 41", "ГОД µA"},
      {"european-0b", "EA 41", "μA"},
  }));
  Diagnostics warnings;
  CHECK(Decoder(load_rom(rom)).decode({{}, hex(codes)}, warnings) == text);
  CHECK(warnings.empty());
}

TEST_CASE("a code with no character is marked, and reported once") {
  Diagnostics warnings;
  CHECK(Decoder(load_rom("cyrillic")).decode({{}, hex("00 7B 7B")}, warnings) ==
        "\uFFFD\uFFFD\uFFFD");
  REQUIRE(warnings.size() == 2);
  CHECK_THAT(warnings[0].message, has("00 is a CGRAM slot"));
  CHECK_THAT(warnings[1].message, has("7B is a shape with no name"));
}

}  // namespace
}  // namespace lcdglyph::detail
