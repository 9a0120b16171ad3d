#include "host/preview/rom_chart.hpp"

#include <fmt/core.h>

#include "host/base/quoting.hpp"
#include "host/preview/blocks.hpp"
#include "host/unicode/character.hpp"

namespace lcdglyph::detail {
namespace {

void add_cell(const Rom& rom, std::uint8_t code, Cell cell, RenderedScreen& screen) {
  screen.cells.push_back(rom.glyphs[code].pattern.in_cell(cell));
}

std::string trimmed_line(const std::string& line) {
  return line.substr(0, line.find_last_not_of(' ') + 1) + '\n';
}

}  // namespace

std::string rom_blocks(const Rom& rom) {
  constexpr int codes_per_line = 8;
  constexpr std::size_t pitch = 9;
  const int height = row_count(rom.full_cell());
  std::string text = printable(rom.title.empty() ? rom.name : rom.name + ": " + rom.title) + '\n';
  for (int first = 0; first < code_count; first += codes_per_line) {
    std::vector<std::string> lines(1 + height / 2);
    bool blank = true;
    for (int code = first; code < first + codes_per_line; ++code) {
      const RomGlyph& glyph = rom.glyphs[code];
      const std::string label = fmt::format("{:02X} {}", code, printable(to_utf8(glyph.text)));
      lines[0] += label + std::string(pitch - std::min(pitch, terminal_width(label)), ' ');
      for (int y = 0; y + 1 < height; y += 2) {
        lines[1 + y / 2] += block_line(glyph.pattern, y) + std::string(pitch - cell_width, ' ');
      }
      blank = blank && glyph.pattern.blank();
    }
    if (blank) continue;
    text += '\n';
    for (const std::string& line : lines) text += trimmed_line(line);
  }
  return text;
}

RenderedScreen rom_chart(const Rom& rom) {
  constexpr std::string_view digits = "0123456789ABCDEF";
  const Cell cell = rom.full_cell();
  RenderedScreen screen{.columns = 3 + 16, .caption = rom.name};
  for (const char each : fmt::format("   {}", digits)) add_cell(rom, each, cell, screen);
  for (int code = 0; code < code_count; ++code) {
    if (code % 16 == 0) {
      for (const char each : {digits[code / 16], '0', ':'}) add_cell(rom, each, cell, screen);
    }
    add_cell(rom, code, cell, screen);
  }
  return screen;
}

RenderedScreen rom_sample(const Rom& rom, std::string_view label,
                          std::span<const std::uint8_t> codes) {
  RenderedScreen screen{.columns = static_cast<int>(label.size() + codes.size()),
                        .caption = rom.name};
  for (const char each : label) add_cell(rom, each, Cell::dots_5x8, screen);
  for (const std::uint8_t code : codes) add_cell(rom, code, Cell::dots_5x8, screen);
  return screen;
}

}  // namespace lcdglyph::detail
