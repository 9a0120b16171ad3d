#include "host/rom/rom_export.hpp"

#include <fmt/core.h>

#include "host/base/names.hpp"
#include "host/base/unicode.hpp"
#include "host/format/bdf.hpp"
#include "host/format/contact_sheet.hpp"
#include "host/rom/rom_art.hpp"

namespace lcdglyph::detail {
namespace {

std::string rom_bdf(const Rom& rom) {
  BdfFont font{.family = rom.name, .unicode = false, .baseline = rom.baseline()};
  const Cell cell = rom.full_cell();
  for (int code = 0; code < code_count; ++code) {
    const auto& text = rom.glyphs[code].text;
    font.glyphs.push_back(
        {text.size() == 1 ? code_point_name(text[0]) : fmt::format("code{:02X}", code), code,
         rom.glyphs[code].pattern.in_cell(cell)});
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

constexpr std::pair<std::string_view, std::string (*)(const Rom&)> rom_formats[] = {
    {"art", rom_art}, {"bin", rom_bin}, {"bdf", rom_bdf}, {"png", rom_png}};

}  // namespace

std::vector<std::string> rom_format_names() {
  std::vector<std::string> names;
  for (const auto& [name, write] : rom_formats) names.emplace_back(name);
  return names;
}

std::string export_rom(const Rom& rom, std::string_view format) {
  for (const auto& [name, write] : rom_formats) {
    if (name == format) return write(rom);
  }
  throw Error(unknown_name("format", format, rom_format_names()));
}

}  // namespace lcdglyph::detail
