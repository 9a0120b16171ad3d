// The header of a BMP file, and its run-length coding.
#include <cstdlib>

#include "host/image/binary.hpp"
#include "host/image/container.hpp"

namespace lcdglyph::detail {
namespace {

// Where the fields lie in a file with a Windows header.
constexpr std::size_t pixels_field = 10;
constexpr std::size_t header_size_field = 14;
constexpr std::size_t width_field = 18;
constexpr std::size_t depth_field = 28;
constexpr std::size_t compression_field = 30;
constexpr std::uint32_t os2_header_bytes = 12;

// Windows has five versions of the header. Each adds fields to the last, and stb lacks two.
constexpr std::uint32_t first_header_bytes = 40;
constexpr std::uint32_t fourth_header_bytes = 108;

struct Bmp {
  explicit Bmp(std::string_view bytes) {
    const auto field = [&](std::size_t offset, int size) {
      return number_at(bytes, offset, size, Endian::little);
    };
    header_bytes = field(header_size_field, 4);
    const bool os2 = header_bytes == os2_header_bytes;
    const int side = os2 ? 2 : 4;
    pixels_at = field(pixels_field, 4);
    width = field(width_field, side);
    height = std::abs(std::int64_t{static_cast<std::int32_t>(field(width_field + side, side))});
    depth = field(width_field + 2 * side + 2, 2);
    const std::uint32_t compression = os2 ? 0 : field(compression_field, 4);
    packed = (compression == 1 && depth == 8) || (compression == 2 && depth == 4);
    // The oldest Windows header has no room for the masks of bit fields, so they follow it.
    constexpr std::size_t mask_bytes = 12;
    headers_end = header_size_field + std::max<std::size_t>(header_bytes, os2_header_bytes) +
                  (compression == 3 && header_bytes == first_header_bytes ? mask_bytes : 0);
  }

  std::size_t row_bytes() const { return (width * depth + 31) / 32 * 4; }

  std::size_t header_bytes;
  std::size_t headers_end;
  std::size_t pixels_at;
  std::int64_t width;
  std::int64_t height;
  int depth;
  bool packed;
};

Error bmp_cut_short(const Place& file) { return {file, "the BMP is damaged: it is cut short"}; }

/// The palette indices of a run-length coded file, one a byte, in rows of `stride`.
std::string unpack_runs(std::string_view runs, const Bmp& bmp, std::int64_t stride,
                        const Place& file) {
  enum Escape { end_of_row, end_of_picture, jump };
  std::string indices(stride * bmp.height, '\0');
  std::int64_t x = 0;
  std::int64_t y = 0;
  const auto next = [&]() -> int {
    if (runs.empty()) throw bmp_cut_short(file);
    const std::uint8_t byte = runs.front();
    runs.remove_prefix(1);
    return byte;
  };
  const auto put = [&](int byte, int nth) {
    if (x >= stride + 4 || y >= bmp.height) throw Error(file, "the BMP is damaged: a run overruns");
    if (x < stride) indices[y * stride + x] = bmp.depth == 8 ? byte : byte >> (~nth & 1) * 4 & 0xF;
    ++x;
  };
  while (true) {
    const int count = next();
    const int value = next();
    if (count > 0) {
      for (int i = 0; i < count; ++i) put(value, i);
    } else if (value == end_of_picture) {
      return indices;
    } else if (value == end_of_row) {
      x = 0;
      ++y;
    } else if (value == jump) {
      x += next();
      y += next();
    } else {
      for (int i = 0, byte = 0; i < value; ++i) {
        if (i * bmp.depth % 8 == 0) byte = next();
        put(byte, i);
      }
      if ((value * bmp.depth + 7) / 8 % 2 != 0) next();
    }
  }
}

}  // namespace

PictureHeader inspect_bmp(std::string_view bytes, const Place& file) {
  const Bmp bmp(bytes);
  if (bmp.pixels_at >= bytes.size() || bmp.pixels_at < header_size_field + os2_header_bytes) {
    throw bmp_cut_short(file);
  }
  if (!bmp.packed && bmp.row_bytes() > 0 &&
      std::int64_t((bytes.size() - bmp.pixels_at) / bmp.row_bytes()) < bmp.height) {
    throw bmp_cut_short(file);
  }
  return {bmp.width, bmp.height};
}

std::optional<std::string> plain_bmp(std::string_view bytes, const Place& file) {
  const Bmp bmp(bytes);
  if (bmp.depth > 8 && bmp.pixels_at >= bmp.headers_end) {
    // True colour may have a colour table too, a colour profile or padding.
    std::string plain(bytes.substr(0, bmp.headers_end));
    if (bmp.header_bytes > first_header_bytes && bmp.header_bytes < fourth_header_bytes) {
      plain.resize(header_size_field + fourth_header_bytes);
      plain.replace(header_size_field, 4, number_bytes(fourth_header_bytes, 4, Endian::little));
    }
    plain.replace(pixels_field, 4, number_bytes(plain.size(), 4, Endian::little));
    return plain.append(bytes.substr(bmp.pixels_at));
  }
  if (!bmp.packed) return std::nullopt;
  std::string plain(bytes.substr(0, bmp.pixels_at));
  if (plain.size() < compression_field + 4) throw bmp_cut_short(file);
  plain.replace(depth_field, 2, number_bytes(8, 2, Endian::little));
  plain.replace(compression_field, 4, number_bytes(0, 4, Endian::little));
  return plain + unpack_runs(bytes.substr(bmp.pixels_at), bmp, (bmp.width + 3) / 4 * 4, file);
}

}  // namespace lcdglyph::detail
