#include "host/rom_files/rom_import.hpp"

#include "host/image/picture.hpp"
#include "host/rom_files/rom_export.hpp"
#include "support/catch.hpp"
#include "support/notation.hpp"

namespace lcdglyph::detail {
namespace {

struct ImportedRom {
  Rom rom;
  Diagnostics warnings;
};

ImportedRom imported(const std::string& bytes) {
  ImportedRom result;
  result.rom = import_rom({"rom", bytes}, {}, result.warnings);
  return result;
}

TEST_CASE("a ROM comes back from each format with its dots, characters and traps") {
  const Rom rom = load_rom(GENERATE("a00", "melt-0"));
  const std::string format = GENERATE(from_range(format_names(rom_formats())));
  CAPTURE(rom.name, format);
  const ImportedRom again = imported(find_format(rom_formats(), format).write(rom));
  CHECK(again.rom.glyphs == rom.glyphs);
  CHECK(again.rom.also == rom.also);
  CHECK(again.warnings.empty());
}

TEST_CASE("a grid may run along its rows or, as in a datasheet, down its columns") {
  const Rom rom = load_rom("a02");
  const bool down_columns = GENERATE(false, true);
  Picture grid(16 * 6 - 1, 16 * 9 - 1, {255, 255, 255});
  for (int code = 0; code < code_count; ++code) {
    const int column = down_columns ? code / 16 : code % 16;
    const int row = down_columns ? code % 16 : code / 16;
    for (int dot = 0; dot < 40; ++dot) {
      if (rom.glyphs[code].pattern.dot(dot % 5, dot / 5))
        grid.at(column * 6 + dot % 5, row * 9 + dot / 5) = {};
    }
  }
  CHECK(imported(to_png(grid)).rom.glyphs == rom.glyphs);
}

TEST_CASE("a glyph that is not where a known ROM has it is named by its dots, or not at all") {
  Rom rom = load_rom("a00");
  rom.glyphs[0xDF].pattern = load_rom("cyrillic").glyphs[0xA3].pattern;
  rom.glyphs[0xB1].pattern = dots("#.#.# ..... ##.## ..... #.#.#").in_cell(Cell::dots_5x10);
  const ImportedRom result = imported(rom_bin(rom));
  CHECK(result.rom.glyphs[0xDF].text == U"Ж");
  CHECK_FALSE(result.rom.also.contains(U'°'));
  CHECK(result.rom.glyphs[0xB1].text.empty());
  REQUIRE(result.warnings.size() == 1);
  CHECK_THAT(result.warnings[0].message, has("at B1 were not recognised"));
}

TEST_CASE("a dump of the wrong size or with stray bits is refused") {
  std::string dump = rom_bin(load_rom("a00"));
  CHECK_THROWS_WITH(imported(dump.substr(1)), has("this has 4095"));
  CHECK_THROWS_WITH(imported(std::string(4096, '\0')), has("every glyph is blank"));
  CHECK_THROWS_WITH(imported(std::string(4096, '\xE0')), has("byte 0 is E0"));
  dump[0x410] = '\xF8';
  CHECK_THROWS_WITH(imported(dump), has("byte 1040 is F8"));
}

TEST_CASE("a blank line of text is not taken for a dump") {
  CHECK_THROWS_WITH(imported("\r\n"), has("this is not a ROM file"));
}

}  // namespace
}  // namespace lcdglyph::detail
