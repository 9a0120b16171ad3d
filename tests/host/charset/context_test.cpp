#include "host/charset/context.hpp"

#include "host/base/language.hpp"
#include "host/base/quoting.hpp"
#include "host/charset/ladder.hpp"
#include "support/catch.hpp"

namespace lcdglyph::detail {
namespace {

TEST_CASE("capitals follow the language's rules, and leave Latin and signs alone") {
  const std::u32string typed = U"яёїўђάώςΆΐϋᾶéµß";
  std::u32string capitals = typed;
  std::ranges::transform(typed, capitals.begin(), in_capitals);
  CHECK(capitals == U"ЯЁЇЎЂΑΩΣΑΪΫΑéµß");
}

TEST_CASE("no letter is romanized as the look-alike of another in its alphabet") {
  const auto [language, look_alikes] = GENERATE(table<std::string, std::string>({
      {"ru", "ABCEHKMOPTXYaceopxybnru"},
      {"bg", "ABCEHKMOPTXYaceopxybnru"},
      {"uk", "ABCEHIKMOPTXYaceiopxybnru"},
      {"be", "ABCEHIKMOPTXYaceiopxybnr"},
      {"sr", "ABCEHJKMOPTXYacejopxynru"},
      {"mk", "ABCEHJKMOPSTXYacejopsxynru"},
      {"el", "ABEHIKMNOPTXYZikopuvwxyn"},
  }));
  const std::string rom = GENERATE("a00", "european-0b");
  const int slots = GENERATE(0, 8);
  Ladders ladders({.rom = load_rom(rom), .slots = slots, .language = language});
  for (const char32_t letter : alphabet(language)) {
    const Ladder& ladder = ladders.of(letter);
    const std::string spelling(ladder.codes.begin(), ladder.codes.end());
    CAPTURE(language, rom, slots, describe(letter), spelling);
    CHECK((ladder.how != How::romanized ||
           spelling.find_first_not_of(look_alikes) != std::string::npos));
    if (slots == 0 && rom == "a00") CHECK(ladder.how != How::missing);
  }
}

}  // namespace
}  // namespace lcdglyph::detail
