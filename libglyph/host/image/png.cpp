// The chunks of a PNG file.
#include <fmt/core.h>

#include <array>

#include "host/image/binary.hpp"
#include "host/image/container.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::size_t png_signature_bytes = 8;
constexpr std::size_t chunk_frame_bytes = 12;
constexpr std::size_t png_header_bytes = 13;

struct Chunk {
  std::string_view type;
  std::string_view data;
  std::uint32_t crc;

  bool intact() const { return crc32_of({type.data(), type.size() + data.size()}) == crc; }
};

/// Removes the first chunk from `rest`, if all of it is there.
std::optional<Chunk> take_chunk(std::string_view& rest) {
  const std::size_t size = number_at(rest, 0, 4, Endian::big);
  if (rest.size() < std::uint64_t{size} + chunk_frame_bytes) return std::nullopt;
  const Chunk chunk{rest.substr(4, 4), rest.substr(8, size),
                    number_at(rest, 8 + size, 4, Endian::big)};
  rest.remove_prefix(size + chunk_frame_bytes);
  return chunk;
}

std::string_view png_chunks(std::string_view bytes) {
  return bytes.substr(std::min(bytes.size(), png_signature_bytes));
}

/// How an iTXt chunk starts when it is not compressed and names no language.
std::string text_chunk_start(std::string_view keyword) {
  return std::string(keyword) + std::string(5, '\0');
}

}  // namespace

std::uint32_t crc32_of(std::string_view bytes) {
  static constexpr auto table = [] {
    std::array<std::uint32_t, 256> remainders{};
    for (std::uint32_t byte = 0; byte < remainders.size(); ++byte) {
      std::uint32_t crc = byte;
      for (int bit = 0; bit < 8; ++bit) crc = crc >> 1 ^ ((crc & 1) != 0 ? 0xEDB88320 : 0);
      remainders[byte] = crc;
    }
    return remainders;
  }();
  std::uint32_t crc = ~0U;
  for (const char byte : bytes) crc = crc >> 8 ^ table[(crc ^ byte) & 0xFF];
  return ~crc;
}

PictureHeader inspect_png(std::string_view bytes, const Place& file) {
  PictureHeader header;
  std::string_view rest = png_chunks(bytes);
  while (const auto chunk = take_chunk(rest)) {
    if (!chunk->intact()) {
      throw Error(file, fmt::format("the PNG is damaged: the chunk at byte {} fails its checksum",
                                    chunk->type.data() - 4 - bytes.data()));
    }
    if (chunk->type == "IEND") return header;
    if (chunk->type == "IDAT") header.deflated += chunk->data;
    if (chunk->type == "CgBI") header.bare_deflate = true;
    if (chunk->type == "eXIf") header.orientation = exif_orientation(chunk->data);
    if (chunk->type == "acTL" && number_at(chunk->data, 0, 4, Endian::big) > 1) {
      throw Error(file, "this PNG is animated; save its frames side by side, as a sprite sheet");
    }
    if (chunk->type == "IHDR" && header.width == 0) {
      header.width = number_at(chunk->data, 0, 4, Endian::big);
      header.height = number_at(chunk->data, 4, 4, Endian::big);
    }
  }
  throw Error(file, "the PNG is damaged: it is cut short");
}

std::string png_chunk(std::string_view type, std::string_view data) {
  const std::string body = std::string(type).append(data);
  return number_bytes(data.size(), 4, Endian::big) + body +
         number_bytes(crc32_of(body), 4, Endian::big);
}

std::string with_png_text(std::string png, std::string_view keyword, std::string_view text) {
  constexpr std::size_t after_header = png_signature_bytes + chunk_frame_bytes + png_header_bytes;
  png.insert(after_header, png_chunk("iTXt", text_chunk_start(keyword).append(text)));
  return png;
}

std::string_view png_text(std::string_view bytes, std::string_view keyword) {
  const std::string start = text_chunk_start(keyword);
  std::string_view rest = png_chunks(bytes);
  while (const auto chunk = take_chunk(rest)) {
    if (chunk->type == "iTXt" && chunk->data.starts_with(start)) {
      return chunk->data.substr(start.size());
    }
  }
  return {};
}

}  // namespace lcdglyph::detail
