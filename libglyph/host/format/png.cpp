// The format "png": a contact sheet going out, and any picture of cells coming in.
#include "host/format/codecs.hpp"
#include "host/format/contact_sheet.hpp"
#include "host/format/read_picture.hpp"

namespace lcdglyph::detail {

std::string write_png(const Patterns& patterns, const CellCodes& /*codes*/) {
  constexpr std::size_t most_in_narrow_sheet = 512;  // More would make a long strip.
  return to_contact_sheet(patterns, patterns.size() <= most_in_narrow_sheet ? 16 : 64);
}

Patterns read_png(std::string_view bytes, const std::string& file, const ReadOptions& options) {
  const File picture{file, std::string(bytes)};
  Diagnostics warnings;
  const Tiles tiles =
      read_tiles(picture, {.cell = options.cell, .sheet = true, .spell = options.spell}, warnings);
  for (const Diagnostic& warning : warnings) warn(options, warning.place, warning.message);
  return named_tiles(tiles, picture, tiles.patterns.size() > 1);
}

}  // namespace lcdglyph::detail
