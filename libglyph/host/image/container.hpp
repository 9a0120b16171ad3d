// What stb_image does not check or read in a picture file: whether it is whole, and which way up.
#pragma once

#include <cstdint>
#include <lcdglyph/error.hpp>
#include <optional>
#include <string>
#include <string_view>

namespace lcdglyph::detail {

struct PictureHeader {
  std::int64_t width = 0;
  std::int64_t height = 0;
  int orientation = 1;        ///< As EXIF numbers them; 1 is upright.
  std::string deflated = {};  ///< The pixels of a PNG, as they are stored.
  bool bare_deflate = false;  ///< They lack zlib's header, as Apple's tools leave them.
};

/// Each walks a file of its type, and throws if it is cut short or damaged.
PictureHeader inspect_png(std::string_view bytes, const Place& file);
PictureHeader inspect_bmp(std::string_view bytes, const Place& file);
PictureHeader inspect_jpeg(std::string_view bytes, const Place& file);

/// A BMP without what stb_image cannot read: run-length coding, a rare header, or anything between
/// the headers and pixels in true colour. Nothing if it can be left as it is.
std::optional<std::string> plain_bmp(std::string_view bytes, const Place& file);

/// The orientation in an EXIF block, from its TIFF header on. 1 if it gives none.
int exif_orientation(std::string_view tiff);

/// The CRC-32 of PNG and zlib.
std::uint32_t crc32_of(std::string_view bytes);

/// A chunk as a PNG file holds it: length, type, data, CRC.
std::string png_chunk(std::string_view type, std::string_view data);

/// Adds UTF-8 text under a keyword to a PNG file.
std::string with_png_text(std::string png, std::string_view keyword, std::string_view text);

/// The text under a keyword; empty if there is none or the file is no PNG.
std::string_view png_text(std::string_view bytes, std::string_view keyword);

}  // namespace lcdglyph::detail
