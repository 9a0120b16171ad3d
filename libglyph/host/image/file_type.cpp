#include "host/image/file_type.hpp"

namespace lcdglyph::detail {

std::string_view foreign_file_type(std::string_view bytes) {
  using namespace std::string_view_literals;
  struct Signature {
    std::size_t offset;
    std::string_view bytes;
    std::string_view type;
  };
  static constexpr Signature signatures[] = {
      {0, "GIF87a", "a GIF picture"},
      {0, "GIF89a", "a GIF picture"},
      {8, "WEBPVP8", "a WebP picture"},
      {0, "II*\0"sv, "a TIFF picture"},
      {0, "MM\0*"sv, "a TIFF picture"},
      {4, "ftypavif", "an AVIF picture"},
      {4, "ftyphei", "a HEIC picture"},
      {4, "ftypmif1", "a HEIC picture"},
      {0, "\0\0\1\0"sv, "a Windows icon"},
      {0, "8BPS\0"sv, "a Photoshop file"},
      {0, "gimp xcf", "a GIMP file"},
      {0, "/* XPM */", "an XPM picture"},
      {0, "%PDF-", "a PDF document"},
      {0, "PK\3\4", "a ZIP archive"},
      {0, "\x1F\x8B\x08", "a gzip archive"},
      {0, "\0\1\0\0\0"sv, "a TrueType font"},
      {0, "ttcf\0"sv, "a TrueType font"},
      {0, "OTTO\0"sv, "an OpenType font"},
      {0, "wOFF", "a WOFF font"},
      {0, "wOF2", "a WOFF font"},
      {0, "\1fcp", "a PCF font"},
      {0, "\x89PNG", "a PNG damaged by a transfer as text"},
      {0, "version https://git-lfs", "a Git LFS pointer"},
  };
  for (const auto& [offset, signature, type] : signatures) {
    if (offset < bytes.size() && bytes.substr(offset).starts_with(signature)) return type;
  }
  const std::string_view start = bytes.substr(0, 1024);
  if (start.find('<') < 8 && start.find("<svg") != std::string_view::npos) return "an SVG picture";
  const bool netpbm = start.size() > 3 && start[0] == 'P' && start[1] >= '1' && start[1] <= '6' &&
                      start[2] == '\n' && start[3] >= '1' && start[3] <= '9';
  return netpbm ? "a Netpbm picture" : "";
}

}  // namespace lcdglyph::detail
