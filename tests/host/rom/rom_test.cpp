#include "host/rom/rom.hpp"

#include <set>

#include "host/image/container.hpp"
#include "host/rom/display.hpp"
#include "host/rom/rom_art.hpp"
#include "host/rom_files/identify.hpp"
#include "support/catch.hpp"
#include "support/notation.hpp"

namespace lcdglyph::detail {
namespace {

TEST_CASE("the images have the checksums that MAME lists") {
  CHECK(crc32_of(rom_bin(load_rom("a00"))) == 0xe459877c);
  CHECK(crc32_of(rom_bin(load_rom("a00-hd44780u"))) == 0x8494cb6b);
  CHECK(crc32_of(rom_bin(load_rom("A02"))) == 0x6d522b42);
}

TEST_CASE("every ROM has the ASCII letters and digits in place, and reads back from its art") {
  const Rom rom = load_rom(GENERATE(from_range(rom_names())));
  CAPTURE(rom.name);
  for (const char32_t letter : std::u32string(U"09AZaz ?")) {
    CHECK(rom.code_of({&letter, 1}, Cell::dots_5x8) == letter);
  }
  const Rom again = parse_rom_art({"again", rom_art(rom)});
  CHECK(again.glyphs == rom.glyphs);
  CHECK(again.also == rom.also);
  CHECK(again.page == rom.page);
}

TEST_CASE("a ROM that must be selected says how") {
  CHECK(function_set_bits(load_rom("melt-1").page) == 0x02);
  CHECK(us2066_rom_bits(load_rom("us2066-b").page) == 0x04);
  CHECK(us2066_rom_bits(load_rom("us2066-c").page) == 0x08);
  CHECK(function_set_bits(load_rom("us2066-c").page) == 0);  // Bit 1 would be its RE.
  CHECK(load_rom("melt-0").page == Page::usual);
}

TEST_CASE("the baseline is found from the dots") {
  CHECK(load_rom("a00").baseline() == 6);
  CHECK(load_rom("a02").baseline() == 7);
}

TEST_CASE("a slip in a ROM file is reported at its place") {
  const auto parse = [](const std::string& text) { parse_rom_art({"r", text}); };
  CHECK_THROWS_WITH(parse("41=A\n#####\n"), has("it has no line \"rom-format: 1\""));
  CHECK_THROWS_WITH(parse("rom-format: 3\n"), has("r:1:1: error: ROM format \"3\""));
  CHECK_THROWS_WITH(parse("rom-format: 2\npage: 1\n"), has("r:2:7: error: unknown page"));
  CHECK_THROWS_WITH(parse("rom-format: 1\ncgram: 00-G7\n"), has("r:2:11: error: expected a code"));
  CHECK_THROWS_WITH(parse("rom-format: 1\n41=A 41\n##### #####\n"),
                    has("r:2:6: error: 41 is drawn twice"));
}

TEST_CASE("sizes are read as people write them") {
  CHECK(parse_size(GENERATE("20x4", "20X4", "2004", "20×4", " 20 x 4 ")) == Size{20, 4});
  CHECK(parse_size(GENERATE("0802", "802")) == Size{8, 2});
  CHECK_THROWS_WITH(parse_size(GENERATE("20", "x4", "20x4x1", "")), has("is not a size"));
  CHECK_THROWS_WITH(parse_size(GENERATE("4x20", "0x1", "41x2", "-1x2")), has("no display is"));
}

TEST_CASE("the five modules have the glass and the ROM of their datasheets") {
  const auto [name, rom, size] = GENERATE(table<std::string, std::string, Size>({
      {"wh1602b-jp", "a00", {16, 2}},
      {"TECH1602B", "a00", {16, 2}},
      {"WC1602A", "a00", {16, 2}},
      {"WH1601L-YYH-CT", "cyrillic", {16, 1}},
      {"WH1604A2-CW", "cyrillic", {16, 4}},
  }));
  const Display display = display_of(find_module(name));
  CHECK(display.rom.name == rom);
  CHECK(display.size == size);
  CHECK(display.split == (size.rows == 1));
}

TEST_CASE("the telling codes look different on every two ROMs") {
  const std::vector<Rom> roms = builtin_roms();
  const std::vector<std::uint8_t> codes = telling_codes(roms);
  CHECK(codes.size() <= 8);
  std::set<std::vector<Pattern>> looks;
  for (const Rom& rom : roms) {
    std::vector<Pattern> look;
    look.reserve(codes.size());
    for (const std::uint8_t code : codes)
      look.push_back(rom.glyphs[code].pattern.in_cell(Cell::dots_5x8));
    looks.insert(look);
  }
  CHECK(looks.size() == roms.size());
}

}  // namespace
}  // namespace lcdglyph::detail
