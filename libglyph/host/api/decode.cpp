#include <utility>

#include "host/api/context.hpp"
#include "host/api/display.hpp"
#include "host/api/text_job.hpp"
#include "host/text/decoder.hpp"

namespace lcdglyph::detail {

host::Result<std::string> decode_file(const File& file, bool raw, const host::Display& display,
                                      const host::Context& context) {
  host::Result<std::string> result;
  const Display found = find_display(display, context, result.diagnostics);
  check_file_size(file.name, file.bytes.size(), limits::text_file_bytes);
  Decoder decoder(found.rom);
  const int columns = found.size ? found.size->columns : 0;
  for (const CodeRow& row :
       raw ? split_raw_rows(file.name, file.bytes, columns)
           : parse_hex_rows(clean_text(file, main_encoding(context)), columns)) {
    result.value += decoder.decode(row, result.diagnostics) + '\n';
  }
  return result;
}

}  // namespace lcdglyph::detail

namespace lcdglyph::host {

Result<std::string> decode_frames(const std::vector<Frame>& frames, const Display& display,
                                  const Context& context) {
  Result<std::string> result;
  detail::Decoder decoder(detail::find_display(display, context, result.diagnostics).rom);
  const char* separator = "";
  for (const auto& [rows, cgram] : frames) {
    for (std::size_t y = 0; y < rows.size(); ++y) {
      const detail::Size size{static_cast<int>(rows[y].size()), static_cast<int>(rows.size())};
      detail::CodeRow row{{}, rows[y]};
      for (const Upload& upload : cgram) {
        if (upload.controller != static_cast<int>(y) / size.rows_per_controller()) continue;
        const bool tall = upload.rows.size() > row_count(Cell::dots_5x8);
        row.cgram[upload.code] = Pattern(tall ? Cell::dots_5x10 : Cell::dots_5x8, upload.rows);
      }
      result.value += std::exchange(separator, "\n") + decoder.decode(row, result.diagnostics);
    }
  }
  return result;
}

Result<std::string> decode(const Bytes& codes, const Display& display, const Context& context) {
  // One row reads the same at any size.
  Display any_size = display;
  any_size.size.clear();
  return decode_frames({{{codes}, {}}}, any_size, context);
}

}  // namespace lcdglyph::host
