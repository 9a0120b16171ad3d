#include "host/rom_files/rom_import.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "host/base/quoting.hpp"
#include "host/format/bdf.hpp"
#include "host/format/codecs.hpp"
#include "host/format/read_picture.hpp"
#include "host/rom/rom_art.hpp"
#include "host/rom_files/recognise.hpp"

namespace lcdglyph::detail {
namespace {

constexpr int grid_side = 16;

Rom rom_of_dots(const auto& pattern_of_code) {
  Rom rom;
  for (int code = 0; code < code_count; ++code) {
    rom.glyphs[code].pattern = pattern_of_code(code).in_cell(Cell::dots_5x10);
  }
  return rom;
}

/// A dump is a tenth zeros or more, as no text is but UTF-16; or has a dump's size and is no UTF-8.
bool is_dump(std::string_view bytes) {
  if (!bytes.empty() && is_bin(bytes)) return true;
  const std::size_t zeros = std::count(bytes.begin(), bytes.end(), '\0');
  const bool has_its_size = bytes.size() == code_count * dump_stride;
  return marked_encoding(bytes).empty() &&
         (zeros * 10 > bytes.size() || (has_its_size && valid_utf8_prefix(bytes) < bytes.size()));
}

Rom read_dump(std::string_view bytes, const Place& file) {
  const std::size_t stride = bytes.size() / code_count;
  if (bytes.size() % code_count != 0 || (stride != dump_stride && stride != dump_stride / 2)) {
    throw Error(file, fmt::format("a ROM dump has 4096 bytes, 16 a code, or 2048; this has {}",
                                  bytes.size()));
  }
  const std::vector<std::uint8_t> rows(bytes.begin(), bytes.end());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (rows[i] > row_mask && i % stride < tallest_cell) {
      throw Error(
          file, fmt::format("byte {} is {:02X}, but a row of five dots is at most 1F", i, rows[i]));
    }
  }
  return rom_of_dots([&](int code) {
    return Pattern(Cell::dots_5x10, std::span(rows).subspan(code * stride, stride));
  });
}

/// A glyph that is named after a character, as "U+0416", gets it as its text.
Rom read_bdf_rom(const Source& source, Diagnostics& warnings) {
  Rom rom;
  const BdfFont font = parse_bdf(source, warnings);
  for (const BdfChar& glyph : font.glyphs) {
    const int code = glyph.encoding;
    if (code < 0 || code >= code_count) {
      throw Error({source.name, glyph.line, 1},
                  fmt::format("the glyph {} has the encoding {}; a ROM's are its codes, "
                              "0 to 255",
                              in_quotes(glyph.name), code));
    }
    rom.glyphs[code].pattern = cell_pattern(font, glyph, source.name).in_cell(Cell::dots_5x10);
    if (const auto character = parse_code_point(glyph.name)) rom.glyphs[code].text = {*character};
  }
  return rom;
}

std::vector<Pattern> grid_cells(const File& file, Diagnostics& warnings) {
  const auto cut = [&](Cell cell) {
    const TileOptions options{.cell = cell, .sheet = true, .cells = Extent{grid_side, grid_side}};
    return read_tiles(file, options, warnings).patterns;
  };
  try {
    return cut(Cell::dots_5x8);
  } catch (const Error&) {
    return cut(Cell::dots_5x10);
  }
}

/// Datasheets run their tables down the columns, and emulators along the rows.
Rom read_grid(std::span<const Pattern> cells, std::span<const Rom> known) {
  const auto distance_from_known = [&](const Rom& rom) {
    return rom_distance(rom, nearest_rom(rom, known));
  };
  Rom by_rows = rom_of_dots([&](int code) { return cells[code]; });
  Rom by_columns =
      rom_of_dots([&](int code) { return cells[code % grid_side * grid_side + code / grid_side]; });
  return distance_from_known(by_rows) <= distance_from_known(by_columns) ? by_rows : by_columns;
}

void name_glyphs(const ImportOptions& options, std::span<const Rom> known, const Place& file,
                 Rom& rom, Diagnostics& warnings) {
  const Rom given = rom;
  if (std::ranges::all_of(rom.glyphs, &Pattern::blank, &RomGlyph::pattern)) {
    throw Error(file, "every glyph is blank");
  }
  std::vector<std::uint8_t> nameless;
  if (options.like != nullptr) {
    name_like(*options.like, rom);
  } else {
    nameless = recognise(known, rom);
  }
  for (int code = 0; code < code_count; ++code) {
    if (given.glyphs[code].text.empty()) continue;
    rom.glyphs[code].text = given.glyphs[code].text;
    std::erase(nameless, code);
  }
  rom.name = file_stem(file.file);
  if (nameless.empty()) return;
  warnings.push_back(
      {Severity::warning, file,
       fmt::format("the glyphs at {} were not recognised, so text will not use "
                   "them; name them in a ROM file{}",
                   hex_bytes(nameless),
                   options.like_option.empty() ? "" : ", or give " + options.like_option)});
}

}  // namespace

Rom import_rom(const File& file, const ImportOptions& options, Diagnostics& warnings) {
  const Place place{file.name};
  const std::string& bytes = file.bytes;
  std::optional<Source> text;
  if (!is_picture(bytes) && !is_dump(bytes)) text = clean_text(file, options.encoding);
  if (text && !is_bdf(text->text)) {
    Rom rom = parse_rom_art(*text);
    if (options.like != nullptr) name_like(*options.like, rom);
    return rom;
  }
  const std::vector<Rom> known = builtin_roms();
  Rom rom = text                ? read_bdf_rom(*text, warnings)
            : is_picture(bytes) ? read_grid(grid_cells(file, warnings), known)
                                : read_dump(bytes, place);
  name_glyphs(options, known, place, rom, warnings);
  return rom;
}

}  // namespace lcdglyph::detail
