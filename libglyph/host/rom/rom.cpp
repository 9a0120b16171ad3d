#include "host/rom/rom.hpp"

#include <algorithm>

#include "host/base/data.hpp"
#include "host/base/names.hpp"
#include "host/rom/rom_art.hpp"

namespace lcdglyph::detail {
namespace {

/// The first usable code that `matches`. Codes below 20h come last: they trouble C strings and
/// serial links, and are where controllers differ most.
template <class Matches>
std::optional<std::uint8_t> first_code(const Rom& rom, Matches matches) {
  for (int step = 0; step < code_count; ++step) {
    const auto code = static_cast<std::uint8_t>(' ' + step);
    const RomGlyph& glyph = rom.glyphs[code];
    if (!glyph.cgram && !glyph.avoid && matches(glyph)) return code;
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::uint8_t> Rom::code_of(std::u32string_view text, Cell cell) const {
  const auto find = [&](bool tall) {
    return first_code(*this, [&](const RomGlyph& each) {
      return each.tall == tall && !text.empty() && each.text == text;
    });
  };
  const auto tall = cell == Cell::dots_5x10 ? find(true) : std::nullopt;
  return tall ? tall : find(false);
}

std::optional<std::uint8_t> Rom::code_of(const Pattern& pattern) const {
  return first_code(
      *this, [&](const RomGlyph& each) { return each.pattern.in_cell(pattern.cell()) == pattern; });
}

int Rom::baseline() const {
  const auto rows = glyphs[code_of(U"E", Cell::dots_5x8).value_or(' ')].pattern.rows();
  const auto lowest = std::find_if(rows.rbegin(), rows.rend(), [](auto row) { return row != 0; });
  return lowest == rows.rend() ? usual_baseline : static_cast<int>(rows.rend() - lowest) - 1;
}

Cell Rom::full_cell() const {
  const bool fits = std::ranges::all_of(
      glyphs, [](const RomGlyph& each) { return fits_cell(each.pattern, Cell::dots_5x8); });
  return fits ? Cell::dots_5x8 : Cell::dots_5x10;
}

std::string page_name(Page page) {
  return std::string(
      std::ranges::find(page_names, page, [](const auto& each) { return each.first; })->second);
}

std::vector<std::string> rom_names() { return data_names("roms"); }

bool is_rom_name(std::string_view name) {
  return std::ranges::count(rom_names(), ascii_lower(name)) != 0;
}

Rom load_rom(const std::string& name, const Place& named_at) {
  if (!is_rom_name(name)) throw Error(named_at, unknown_name("ROM", name, rom_names()));
  return parse_rom_art(data_file("roms/" + ascii_lower(name) + ".txt"));
}

std::vector<Rom> builtin_roms() {
  std::vector<Rom> roms;
  for (const std::string& name : rom_names()) roms.push_back(load_rom(name));
  return roms;
}

std::string rom_bin(const Rom& rom) {
  std::string image;
  for (const RomGlyph& glyph : rom.glyphs) {
    image.append(glyph.pattern.rows().begin(), glyph.pattern.rows().end());
    image.append(dump_stride - tallest_cell, '\0');
  }
  return image;
}

}  // namespace lcdglyph::detail
