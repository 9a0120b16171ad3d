// ROM files, dumps and fonts. What is read must survive being written.
#include "host/rom/rom_art.hpp"
#include "host/rom_files/rom_import.hpp"
#include "target.hpp"

void lcdglyph::detail::exercise(std::string_view bytes) {
  Diagnostics warnings;
  const Rom rom = import_rom({"fuzz", std::string(bytes)}, {}, warnings);
  expect(parse_rom_art({"again", rom_art(rom)}).glyphs == rom.glyphs);
}
