// ROM files. What is read must survive being written.
#include "host/rom/rom_art.hpp"
#include "target.hpp"

void lcdglyph::detail::exercise(std::string_view bytes) {
  const Rom rom = parse_rom_art(clean_text("fuzz", bytes));
  expect(parse_rom_art({"again", rom_art(rom)}).glyphs == rom.glyphs);
}
