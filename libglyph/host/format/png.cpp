// The format "png": a contact sheet going out, and any sheet of cells coming in.
#include "host/format/codecs.hpp"
#include "host/format/contact_sheet.hpp"
#include "host/image/tiles.hpp"

namespace lcdglyph::detail {

std::string write_png(const Patterns& patterns, const CellCodes& /*codes*/) {
  return to_contact_sheet(patterns, patterns.size() <= 512 ? 16 : 64);
}

Patterns read_png(std::string_view bytes, const std::string& file, const ReadOptions& options) {
  const Picture picture = decode_picture(bytes, file);
  if (auto patterns = from_contact_sheet(picture, bytes)) return std::move(*patterns);
  Diagnostics warnings;
  const Tiles tiles = cut_tiles(
      picture, {.cell = options.cell.value_or(Cell::dots_5x8), .sheet = true}, {file}, warnings);
  for (const Diagnostic& warning : warnings) warn(options, warning.place, warning.message);
  return named_after(file, tiles.patterns, tiles.patterns.size() > 1);
}

}  // namespace lcdglyph::detail
