#include "host/charset/ladder.hpp"

#include "host/base/language.hpp"
#include "host/base/quoting.hpp"
#include "host/charset/ordered.hpp"
#include "host/unicode/locale.hpp"
#include "support/catch.hpp"
#include "support/notation.hpp"

namespace lcdglyph::detail {
namespace {

const std::vector<std::string> covered_languages = {
    "az", "be", "bg", "bs", "ca", "cs", "cy", "da", "de", "el", "eo", "es", "et", "fi", "fo",
    "fr", "ga", "gd", "hr", "hu", "is", "it", "kk", "lb", "lt", "lv", "mk", "mt", "nb", "nl",
    "pl", "pt", "ro", "ru", "se", "sk", "sl", "sq", "sr", "sv", "tr", "uk", "vi"};

TEST_CASE("every letter of a covered language has dots of its own") {
  const std::string rom = GENERATE("a00", "a02", "cyrillic");
  const Cell cell = GENERATE(Cell::dots_5x8, Cell::dots_5x10);
  Ladders ladders({load_rom(rom), cell});
  for (const std::string& language : covered_languages) {
    std::map<Pattern, char32_t> owners;
    for (const char32_t letter : alphabet(language) + U"0123456789") {
      const Ladder& ladder = ladders.of(letter);
      CAPTURE(rom, cell, language, describe(letter));
      REQUIRE((ladder.pattern || ladder.how <= How::twin));
      const Pattern shape =
          ladder.pattern.value_or(ladders.rom().glyphs[ladder.codes[0]].pattern.in_cell(cell));
      const char32_t owner = owners.emplace(shape, letter).first->second;
      CHECK(describe(owner) == describe(letter));
    }
  }
}

TEST_CASE("on every ROM, all of ASCII shows exactly, and what competes is one cell wide") {
  Ladders ladders({load_rom(GENERATE(from_range(rom_names())))});
  CAPTURE(ladders.rom().name);
  for (char32_t character = U' '; character <= U'~'; ++character) {
    CHECK((ladders.of(character).pattern || ladders.of(character).how <= How::twin));
  }
  for (const auto& [character, pattern] : builtin_font(Cell::dots_5x8, usual_baseline)) {
    const Ladder& ladder = ladders.of(ordered(character));
    CAPTURE(describe(character));
    REQUIRE((ladder.pattern ? ladder.codes.size() == 1 : ladder.how <= How::twin));
    for (const std::uint8_t code : ladder.codes) REQUIRE_FALSE(ladders.rom().glyphs[code].cgram);
  }
}

TEST_CASE("a CGRAM letter stands on the baseline of the ROM beside it") {
  const auto [rom, baseline] = GENERATE(table<std::string, int>({{"a00", 6}, {"a02", 7}}));
  Ladders ladders({load_rom(rom)});
  const auto rows = ladders.of(U'Ł').pattern.value().rows();
  CHECK(rows[baseline] != 0);
  CHECK((baseline == 7 || rows[7] == 0));
}

TEST_CASE("a redrawn glyph beats the ROM's, and falls back to it") {
  const Pattern zero = dots(".###. #...# #...# #.#.# #...# #...# .###.");
  Ladders ladders({.rom = load_rom("a00"), .glyphs = {{U'0', zero}}});
  CHECK(ladders.of(U'0').pattern == zero);
  CHECK(ladders.of(U'0').codes == hex("30"));
}

TEST_CASE("the user's substitute comes before the built-in ones") {
  Ladders ladders({.rom = load_rom("a00"), .slots = 0, .substitutes = {{U'ő', U"oe"}}});
  CHECK(ladders.of(U'ő').codes == hex("6F 65"));
}

TEST_CASE("no substitute changes what a sign or a unit means") {
  Ladders ladders({.rom = load_rom("cyrillic"), .slots = 0});
  CHECK(ladders.of(U'≠').codes == hex("21 3D"));
  CHECK(ladders.of(U'µ').codes == hex("75"));
  CHECK(ladders.of(U'Ω').codes != hex("77"));
  CHECK(Ladders({load_rom("a00")}).of(U'½').how == How::missing);
}

TEST_CASE("languages are named in any case and style") {
  CHECK(language_tag(GENERATE("pl", "PL", "Polish", "pol")) == "pl");
  CHECK(language_tag("pt_BR.UTF-8") == "pt-BR");
  CHECK(language_tag(GENERATE("sr-latn", "sr@latin")) == "sr-Latn");
  CHECK_THROWS_WITH(language_tag("cz"), has("did you mean \"cs\""));
  CHECK_THROWS_WITH(language_tag(GENERATE("", "qq")), has("unknown language"));
}

TEST_CASE("an alphabet has both cases") {
  CHECK(alphabet("ru").size() == 66);
  CHECK(alphabet("tr").find(U'İ') != std::u32string::npos);
}

}  // namespace
}  // namespace lcdglyph::detail
