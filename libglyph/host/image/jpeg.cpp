// The segments of a JPEG file, and the orientation in its EXIF block.
#include <fmt/core.h>

#include "host/image/binary.hpp"
#include "host/image/container.hpp"

namespace lcdglyph::detail {
namespace {

// Markers, from table B.1 of ITU-T T.81.
constexpr int baseline_frame = 0xC0;
constexpr int progressive_frame = 0xC2;
constexpr int huffman_tables = 0xC4;
constexpr int last_frame = 0xCF;
constexpr int first_restart = 0xD0;
constexpr int start_of_image = 0xD8;
constexpr int end_of_image = 0xD9;
constexpr int start_of_scan = 0xDA;
constexpr int exif_segment = 0xE1;

/// Each scan is a pass over the whole picture. Encoders write about ten.
constexpr int most_scans = 64;

/// True of stuffed zeros, fill bytes and restarts, which stand among the coded pixels.
bool has_no_segment(int marker) {
  return marker == 0 || marker == 0xFF || (marker >= first_restart && marker <= start_of_image);
}

/// stb_image 2.27 writes past its tables when they claim more codes than there are bytes.
bool huffman_tables_fit(std::string_view data) {
  constexpr std::size_t head_bytes = 17;  // The table's name, and a count for each length of code.
  while (data.size() >= head_bytes) {
    std::size_t codes = 0;
    for (const std::uint8_t count : data.substr(1, head_bytes - 1)) codes += count;
    if (codes > 256 || head_bytes + codes > data.size()) return false;
    data.remove_prefix(head_bytes + codes);
  }
  return data.empty();
}

void read_segment(int marker, std::string_view data, PictureHeader& header, const Place& file) {
  constexpr std::string_view exif_start("Exif\0\0", 6);
  if (marker == exif_segment && data.starts_with(exif_start)) {
    header.orientation = exif_orientation(data.substr(exif_start.size()));
  } else if (marker >= baseline_frame && marker <= progressive_frame && header.width == 0) {
    header.height = number_at(data, 1, 2, Endian::big);
    header.width = number_at(data, 3, 2, Endian::big);
  } else if (marker == huffman_tables) {
    if (!huffman_tables_fit(data)) throw Error(file, "the JPEG is damaged: a bad Huffman table");
  } else if (marker > progressive_frame && marker <= last_frame) {
    throw Error(file, "lossless and arithmetic-coded JPEG are not read; save the picture as PNG");
  }
}

}  // namespace

int exif_orientation(std::string_view tiff) {
  constexpr std::uint32_t orientation_tag = 0x0112;
  constexpr std::size_t entry_bytes = 12;
  const Endian order = tiff.starts_with("II") ? Endian::little : Endian::big;
  std::size_t entry = number_at(tiff, 4, 4, order);
  std::uint32_t count = number_at(tiff, entry, 2, order);
  for (entry += 2; count > 0 && entry < tiff.size(); --count, entry += entry_bytes) {
    if (number_at(tiff, entry, 2, order) != orientation_tag) continue;
    const int orientation = number_at(tiff, entry + 8, 2, order);
    return orientation >= 1 && orientation <= 8 ? orientation : 1;
  }
  return 1;
}

PictureHeader inspect_jpeg(std::string_view bytes, const Place& file) {
  PictureHeader header;
  int scans = 0;
  for (auto at = bytes.find('\xFF'); at < bytes.size(); at = bytes.find('\xFF', at + 1)) {
    const int marker = number_at(bytes, at + 1, 1, Endian::big);
    if (marker == end_of_image && scans == 0) throw Error(file, "the JPEG is damaged: no pixels");
    if (marker == end_of_image) return header;
    if (has_no_segment(marker)) continue;
    const std::size_t size = number_at(bytes, at + 2, 2, Endian::big);
    if (size < 2 || at + 2 + size > bytes.size()) break;
    read_segment(marker, bytes.substr(at + 4, size - 2), header, file);
    if (marker == start_of_scan && ++scans > most_scans) {
      throw Error(file, fmt::format("the JPEG has more than the limit of {} scans", most_scans));
    }
    at += 1 + size;
  }
  throw Error(file, "the JPEG is damaged: it is cut short");
}

}  // namespace lcdglyph::detail
