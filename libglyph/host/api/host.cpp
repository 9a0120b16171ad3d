#include <lcdglyph/host.hpp>

#include "host/base/unicode.hpp"
#include "host/image/tiles.hpp"
#include "host/project/build.hpp"
#include "host/text/decoder.hpp"
#include "host/text/encoder.hpp"

namespace lcdglyph::host {
namespace {

Bytes rows_of(const detail::Pattern& pattern) {
  return {pattern.rows().begin(), pattern.rows().end()};
}

std::vector<Bytes> rows_of(const std::vector<detail::Pattern>& patterns) {
  std::vector<Bytes> all;
  all.reserve(patterns.size());
  for (const detail::Pattern& pattern : patterns) all.push_back(rows_of(pattern));
  return all;
}

}  // namespace

Result<std::vector<Frame>> encode(std::string_view text, const Display& display) {
  detail::Display glass{.rom = detail::load_rom(display.rom), .cell = display.cell};
  if (!display.size.empty()) glass.size = detail::parse_size(display.size);
  detail::check_cell(glass);

  std::vector<Frame> frames;
  detail::Ladders ladders({glass.rom, glass.cell});
  detail::Encoder encoder(ladders, {glass.size}, [&](const detail::EncodedScreen& screen) {
    Frame& frame = frames.emplace_back();
    for (const detail::EncodedRow& row : screen.rows) frame.rows.push_back(row.codes);
    for (const detail::Upload& upload : screen.cgram) {
      frame.cgram.push_back({upload.controller, upload.code, rows_of(upload.pattern)});
    }
  });
  encoder.feed(detail::clean_text("<text>", text));
  encoder.finish();
  return {std::move(frames), encoder.take_diagnostics()};
}

Result<std::string> decode(const Bytes& codes, const Display& display) {
  Result<std::string> result;
  result.value =
      detail::Decoder(detail::load_rom(display.rom)).decode({{}, codes}, result.diagnostics);
  return result;
}

Result<std::vector<Bytes>> font_patterns(const std::filesystem::path& font,
                                         std::string_view characters, Cell cell) {
  const std::u32string wanted =
      detail::to_utf32(detail::clean_text("<characters>", characters).text);
  Result<std::vector<Bytes>> result;
  result.value = rows_of(detail::Font(font, {cell}).draw(wanted, result.diagnostics));
  return result;
}

Result<std::vector<Bytes>> image_patterns(const std::filesystem::path& picture, int columns,
                                          int rows, Cell cell) {
  const detail::Size size = detail::parse_size(detail::size_name({columns, rows}));
  detail::TileOptions options{cell};
  if (size != detail::Size{1, 1}) options.cells = detail::Extent{columns, rows};
  Result<std::vector<Bytes>> result;
  result.value = rows_of(
      detail::cut_tiles(detail::read_picture(picture), options, {picture}, result.diagnostics)
          .patterns);
  return result;
}

Result<std::string> generate(const std::filesystem::path& project) {
  detail::ProjectResult result = detail::generate_header(project);
  return {std::move(result.output), std::move(result.diagnostics)};
}

}  // namespace lcdglyph::host
