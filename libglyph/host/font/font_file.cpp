#include "host/font/font_file.hpp"

#include <fmt/core.h>

#include <array>

#include "host/base/text_input.hpp"
#include "host/font/bdf_check.hpp"
#include "host/font/freetype.hpp"

#include FT_GZIP_H

namespace lcdglyph::detail {
namespace {

using namespace std::string_view_literals;

struct Signature {
  std::string_view first_bytes;
  std::string_view kind;
};

constexpr std::array font_signatures = {
    Signature{"\0\1\0\0"sv, "TrueType"}, Signature{"true", "TrueType"},
    Signature{"OTTO", "OpenType"},       Signature{"ttcf", "TrueType collection"},
    Signature{"wOFF", "WOFF"},           Signature{"wOF2", "WOFF2"},
    Signature{"STARTFONT", "BDF"},       Signature{"\1fcp", "PCF"}};

constexpr std::array other_signatures = {
    Signature{"\x89PNG", "a PNG picture, not a font; `lcdglyph image` reads it"},
    Signature{"\xFF\xD8\xFF", "a JPEG picture, not a font; `lcdglyph image` reads it"},
    Signature{"BM", "a BMP picture, not a font; `lcdglyph image` reads it"},
    Signature{"GIF8", "a GIF picture, not a font"},
    Signature{"PK\3\4", "a zip archive, not a font; unpack it first"},
    Signature{"%PDF", "a PDF document, not a font"},
    Signature{"<", "a web page or other markup, not a font"},
    Signature{"version https://git-lfs", "a Git LFS pointer, not a font; run `git lfs pull`"}};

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

std::string unwrapped_font(const File& file) {
  auto [name, bytes] = file;
  if (bytes.starts_with("\x1F\x8B")) bytes = gunzip(bytes, {name});

  // Only a marked BDF file is cleaned as text: others often have Latin-1 in their copyright line.
  std::string start = bytes.substr(0, 32);
  std::erase_if(start, [](char byte) { return byte < 'A' || byte > 'Z'; });
  if (!start.starts_with("STARTFONT")) return bytes;
  if (!marked_encoding(bytes).empty()) bytes = clean_text(name, bytes).text;
  check_bdf_bitmaps(name, bytes);
  bytes.erase(0, bytes.find('S'));
  bytes += '\n';
  return bytes;
}

std::string why_not_a_font(std::string_view bytes) {
  if (bytes.empty()) return "the file is empty";
  for (const auto& [first_bytes, kind] : font_signatures) {
    if (bytes.starts_with(first_bytes))
      return fmt::format("this {} file is damaged or cut short", kind);
  }
  for (const auto& [first_bytes, kind] : other_signatures) {
    if (bytes.starts_with(first_bytes)) return fmt::format("this is {}", kind);
  }
  return "this is not a font; expected TTF, OTF, TTC, WOFF, BDF, PCF or OTB";
}

}  // namespace lcdglyph::detail
