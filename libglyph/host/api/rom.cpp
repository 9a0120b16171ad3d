#include <lcdglyph/host/rom.hpp>

#include "host/api/context.hpp"
#include "host/api/find_rom.hpp"
#include "host/base/paths.hpp"
#include "host/charset/ladder.hpp"
#include "host/project/project_file.hpp"
#include "host/rom_files/rom_export.hpp"
#include "host/rom_files/rom_import.hpp"
#include "host/text/decoder.hpp"
#include "host/unicode/utf.hpp"

namespace lcdglyph::host {

using detail::RomAccess;

Rom::Rom(const std::string& name) : Rom(RomAccess::wrap(detail::load_rom(name))) {}

const std::string& Rom::name() const { return rom_->name; }
const std::string& Rom::title() const { return rom_->title; }

Pattern Rom::dots(std::uint8_t code, Cell cell) const {
  return rom_->glyphs[code].pattern.in_cell(cell);
}

std::vector<std::string> Rom::characters(std::uint8_t code) const {
  const std::u32string& own = rom_->glyphs[code].text;
  if (own.empty()) return {};
  std::vector<std::string> all = {detail::to_utf8(own)};
  if (own.size() > 1) return all;
  for (const char32_t other : detail::rom_readings(own.front(), code, *rom_).substr(1)) {
    all.push_back(detail::to_utf8(other));
  }
  return all;
}

Bytes Rom::codes(std::string_view character, Cell cell) const {
  const std::u32string text = detail::to_utf32(detail::nfc(character));
  if (const auto code = rom_->code_of(text, cell)) return {*code};
  if (text.size() != 1) return {};
  detail::Ladders ladders({.rom = *rom_, .cell = cell, .slots = 0, .replacement = U' '});
  const detail::Ladder& ladder = ladders.of(text.front());
  return ladder.how <= How::twin ? ladder.codes : Bytes{};
}

std::vector<std::string> rom_names() { return detail::rom_names(); }

Result<Rom> read_rom(const File& file, const std::optional<Rom>& like, const Context& context) {
  Diagnostics warnings;
  const detail::ImportOptions options{detail::main_encoding(context),
                                      like ? &RomAccess::contents(*like) : nullptr,
                                      context.spell_option("like", "")};
  return {RomAccess::wrap(detail::import_rom(file, options, warnings)), warnings};
}

std::string write_rom(const Rom& rom, std::string_view format) {
  return detail::find_format(detail::rom_formats(), format).write(RomAccess::contents(rom));
}

}  // namespace lcdglyph::host

namespace lcdglyph::detail {

host::Result<host::Rom> find_rom(const std::string& name_or_path, const host::Context& context) {
  if (!names_rom_file(name_or_path, ContextFiles(context), {})) return {host::Rom(name_or_path)};
  Diagnostics warnings;
  const File file = host::read_file(to_path(name_or_path), context);
  return {RomAccess::wrap(import_rom(file, {side_encoding(context)}, warnings)), warnings};
}

}  // namespace lcdglyph::detail
