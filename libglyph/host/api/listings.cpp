#include "host/api/listings.hpp"

#include <fmt/core.h>

#include "host/api/context.hpp"
#include "host/format/codecs.hpp"
#include "host/pattern/art.hpp"
#include "host/preview/blocks.hpp"
#include "host/preview/drawing.hpp"
#include "host/preview/rom_chart.hpp"
#include "host/rom_files/identify.hpp"

namespace lcdglyph::detail {
namespace {

bool is_for_terminal(std::string_view format) { return format == "text" || format == "ansi"; }

}  // namespace

std::string list_roms() {
  std::string text;
  for (const Rom& rom : builtin_roms()) text += fmt::format("{:<14}{}\n", rom.name, rom.title);
  text += "\nModules:\n";
  for (const Module& module : modules()) {
    text += fmt::format("{:<30}{:<6}{}\n", join(module.names), size_name(module.size), module.rom);
  }
  return text;
}

std::string show_rom(const host::Rom& rom, std::string_view format) {
  if (is_for_terminal(format)) return rom_blocks(RomAccess::contents(rom));
  return find_format(picture_formats(), format)
      .write(std::array{rom_chart(RomAccess::contents(rom))});
}

std::string identifying_codes() {
  const std::vector<std::uint8_t> codes = telling_codes(builtin_roms());
  std::vector<std::string> literals;
  for (const std::uint8_t code : codes) literals.push_back(fmt::format("0x{:02X}", code));
  return fmt::format(
      "Write these codes to the display: {}\n"
      "  const uint8_t codes[] = {{{}}};\n"
      "  for (uint8_t code : codes) lcd.write(code);\n",
      hex_bytes(codes), join(literals));
}

host::Frame identifying_frame() { return {{telling_codes(builtin_roms())}, {}}; }

std::string identifying_samples(std::string_view format) {
  const std::vector<Rom> roms = builtin_roms();
  const std::vector<std::uint8_t> codes = telling_codes(roms);
  std::string text;
  std::vector<RenderedScreen> samples;
  for (const Rom& rom : roms) {
    text += fmt::format("\n{}: {}\n{}", rom.name, rom.title,
                        screen_blocks(rom_sample(rom, "", codes), false));
    samples.push_back(rom_sample(rom, fmt::format("{:<14}", rom.name), codes));
  }
  return is_for_terminal(format) ? text : find_format(picture_formats(), format).write(samples);
}

std::string show_tiling(const host::Tiling& tiling, const host::Rom& rom, Cell cell) {
  std::string art;
  for (const host::Bytes& row : tiling.codes) {
    for (int y = 0; y < row_count(cell); ++y) {
      art += '\n';
      for (const std::uint8_t code : row) {
        const bool in_slot = code < slot_code(cell, tiling.patterns.size());
        const Pattern dots =
            in_slot ? tiling.patterns[code / slot_code(cell, 1)].pattern : rom.dots(code, cell);
        art += ' ' + art_row(dots.rows()[y]);
      }
    }
    art += '\n';
  }
  return art + '\n';
}

std::string unwritten_cell_codes(const CellCodes& codes, std::string_view format) {
  return find_format(pattern_formats(), format).holds_cell_codes
             ? ""
             : cell_codes_comment(codes, "note:");
}

}  // namespace lcdglyph::detail
