// The format "png": a contact sheet going out, and any sheet of cells coming in.
#include "host/format/codecs.hpp"
#include "host/format/contact_sheet.hpp"

namespace lcdglyph::detail {

std::string write_png(const Patterns& patterns, const CellCodes& /*codes*/) {
  return to_contact_sheet(patterns, patterns.size() <= 512 ? 16 : 64);
}

Patterns read_png(std::string_view bytes, const std::string& file, const ReadOptions& /*options*/) {
  const Picture picture = decode_picture(bytes, file);
  if (auto patterns = from_contact_sheet(picture, bytes)) return std::move(*patterns);
  throw Error({file}, "this picture is not a contact sheet; `lcdglyph image` reads it");
}

}  // namespace lcdglyph::detail
