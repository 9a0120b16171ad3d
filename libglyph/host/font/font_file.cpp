#include "host/font/font_file.hpp"

#include <fmt/core.h>

#include "host/base/text_input.hpp"
#include "host/font/freetype.hpp"
#include "host/format/bdf.hpp"
#include "host/image/file_type.hpp"

#include FT_GZIP_H

namespace lcdglyph::detail {
namespace {

std::string gunzip(std::string_view packed, const Place& place) {
  FreeType freetype;
  // A gzip file ends with its size, but a cut one does not, so the room is found by trying.
  for (std::size_t room = limits::binary_file_bytes / 64; room <= limits::binary_file_bytes;
       room *= 4) {
    std::string bytes(room, '\0');
    FT_ULong size = room;
    const FT_Error error =
        FT_Gzip_Uncompress(freetype.memory(), reinterpret_cast<FT_Byte*>(bytes.data()), &size,
                           reinterpret_cast<const FT_Byte*>(packed.data()), packed.size());
    if (error == 0) return std::move(bytes.erase(size));
    if (error != FT_Err_Array_Too_Large) throw Error(place, "the gzip file is damaged");
  }
  throw Error(place,
              fmt::format("the gzip file is cut short, or unpacks to more than the limit of {} MiB",
                          limits::binary_file_bytes / limits::mebibyte));
}

}  // namespace

std::string unwrapped_font(const File& file, Diagnostics& warnings) {
  auto [name, bytes] = file;
  if (bytes.starts_with("\x1F\x8B")) bytes = gunzip(bytes, {name});
  if (!is_bdf(bytes)) return bytes;
  const Encoding of_old_comments{.name = "iso-8859-1", .yields_to_utf8 = true};
  return to_bdf(parse_bdf(clean_text(name, bytes, of_old_comments), warnings));
}

void refuse_as_font(std::string_view bytes, const Place& file) {
  if (bytes.empty()) throw Error(file, "the file is empty");
  const FileType type = file_type(bytes);
  if (type.kind == FileType::Kind::font) {
    throw Error(file, fmt::format("this {} file is damaged or cut short", type.name));
  }
  if (type.kind != FileType::Kind::unknown) refuse_file_type(type, "a font", file);
  throw Error(file, "this is not a font; expected TTF, OTF, TTC, WOFF, BDF, PCF or OTB");
}

}  // namespace lcdglyph::detail
