#include <lcdglyph/host/convert.hpp>

#include "host/api/context.hpp"
#include "host/font/font.hpp"
#include "host/format/formats.hpp"
#include "host/format/read_picture.hpp"
#include "host/rom/display.hpp"
#include "host/unicode/utf.hpp"

namespace lcdglyph::host {
namespace {

std::vector<Bytes> cgram_rows(const std::vector<Pattern>& patterns) {
  std::vector<Bytes> rows;
  for (const Pattern& each : patterns) rows.emplace_back(each.rows().begin(), each.rows().end());
  return rows;
}

}  // namespace

Result<Patterns> read_patterns(const File& file, const PatternOptions& options,
                               const Context& context) {
  Result<Patterns> result;
  result.value =
      detail::decode_patterns(file.bytes, file.name,
                              {options.cell, detail::main_encoding(context), options.format,
                               &result.diagnostics, context.spell_option});
  return result;
}

std::string write_patterns(const Patterns& patterns, std::string_view format,
                           const CellCodes& codes) {
  return detail::format_patterns(patterns, format, codes);
}

Result<std::vector<Bytes>> font_patterns(const std::filesystem::path& font,
                                         std::string_view characters, Cell cell) {
  const std::u32string wanted =
      detail::to_utf32(detail::clean_text("<characters>", characters).text);
  Diagnostics warnings;
  return {cgram_rows(detail::Font(read_file(font), {cell}).draw(wanted, warnings)), warnings};
}

Result<std::vector<Bytes>> image_patterns(const std::filesystem::path& picture, int columns,
                                          int rows, Cell cell) {
  // Throws if no display is so large.
  const detail::Size size = detail::parse_size(detail::size_name({columns, rows}));
  detail::TileOptions options{cell};
  if (size != detail::Size{1, 1}) options.cells = Extent{columns, rows};
  Diagnostics warnings;
  return {cgram_rows(detail::read_tiles(read_file(picture), options, warnings).patterns), warnings};
}

}  // namespace lcdglyph::host
