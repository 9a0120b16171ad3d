#include "host/rom_files/rom_export.hpp"

#include <fmt/core.h>

#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/format/bdf.hpp"
#include "host/format/contact_sheet.hpp"
#include "host/rom/rom_art.hpp"

namespace lcdglyph::detail {
namespace {

std::string rom_bdf(const Rom& rom) {
  BdfFont font = cell_font(rom.name, "HD44780", rom.baseline());
  const Cell cell = rom.full_cell();
  for (int code = 0; code < code_count; ++code) {
    const auto& text = rom.glyphs[code].text;
    const std::string name =
        text.size() == 1 ? code_point_name(text[0]) : fmt::format("code{:02X}", code);
    add_pattern({name, rom.glyphs[code].pattern.in_cell(cell)}, code, font);
  }
  return to_bdf(font);
}

std::string rom_png(const Rom& rom) {
  Patterns patterns;
  const Cell cell = rom.full_cell();
  for (int code = 0; code < code_count; ++code) {
    patterns.push_back({fmt::format("{:02X}", code), rom.glyphs[code].pattern.in_cell(cell)});
  }
  return to_contact_sheet(patterns, 16);
}

}  // namespace

std::span<const RomFormat> rom_formats() {
  static constexpr RomFormat formats[] = {{{"art", "*"}, rom_art},
                                          {{"bin", ".bin", true}, rom_bin},
                                          {{"bdf", ".bdf"}, rom_bdf},
                                          {{"png", ".png", true}, rom_png}};
  return formats;
}

}  // namespace lcdglyph::detail
