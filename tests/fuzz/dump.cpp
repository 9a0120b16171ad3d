// Emulators' dumps of a ROM. The input is laid over a real one, or hardly any would have the size.
#include "host/rom/rom_art.hpp"
#include "host/rom_files/rom_import.hpp"
#include "target.hpp"

void lcdglyph::detail::exercise(std::string_view bytes) {
  static const std::string real = rom_bin(load_rom("a02"));
  std::string dump = real.substr(0, bytes.size() % 2 == 0 ? real.size() : real.size() / 2);
  for (std::size_t i = 0; i + 2 < bytes.size(); i += 3) {
    const auto byte = [&](std::size_t at) { return static_cast<std::uint8_t>(bytes[i + at]); };
    dump[(byte(0) * dump_stride + byte(1) % dump_stride) % dump.size()] = bytes[i + 2];
  }
  Diagnostics warnings;
  const Rom rom = import_rom({"fuzz", dump}, {}, warnings);
  expect(parse_rom_art({"again", rom_art(rom)}).glyphs == rom.glyphs);
}
