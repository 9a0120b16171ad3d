#include "host/format/read_picture.hpp"

#include "host/format/codecs.hpp"
#include "host/format/contact_sheet.hpp"
#include "host/pattern/dots.hpp"

namespace lcdglyph::detail {
namespace {

Tiles tiles_of_sheet(const Patterns& sheet, const TileOptions& options, const Place& file) {
  Tiles tiles{options.cells ? options.cells->width : static_cast<int>(sheet.size())};
  for (const auto& [name, drawn] : sheet) {
    const Cell cell = options.cells ? options.cell_or_usual() : options.cell.value_or(drawn.cell());
    check_fits_cell({name, drawn}, cell, file);
    const Dots flipped = options.invert ? rectangle(all_columns, {0, drawn.height() - 1}) : 0;
    tiles.patterns.push_back(to_pattern(to_dots(drawn) ^ flipped, cell));
    tiles.names.push_back(name);
  }
  return tiles;
}

}  // namespace

Tiles read_tiles(const File& file, const TileOptions& options, Diagnostics& warnings) {
  const Picture picture = decode_picture(file.bytes, file.name);
  const Patterns sheet = from_contact_sheet(picture, file.bytes).value_or(Patterns{});
  const bool suits =
      !options.cells || options.cells->width * options.cells->height == std::ssize(sheet);
  return !sheet.empty() && suits ? tiles_of_sheet(sheet, options, {file.name})
                                 : cut_tiles(picture, options, {file.name}, warnings);
}

Patterns named_tiles(const Tiles& tiles, const File& file, bool numbered) {
  Patterns named = named_after(file.name, tiles.patterns, numbered);
  for (std::size_t i = 0; i < tiles.names.size(); ++i) named[i].name = tiles.names[i];
  return named;
}

}  // namespace lcdglyph::detail
