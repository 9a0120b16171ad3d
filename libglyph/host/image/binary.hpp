// Whole numbers as picture files store them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace lcdglyph::detail {

enum class Endian { little, big };

/// The number in `size` bytes, at most four. Bytes past the end count as zero.
inline std::uint32_t number_at(std::string_view bytes, std::size_t offset, int size, Endian order) {
  std::uint32_t value = 0;
  for (int i = 0; i < size; ++i) {
    const std::size_t at = offset + (order == Endian::big ? i : size - 1 - i);
    value = value << 8 | (at < bytes.size() ? static_cast<std::uint8_t>(bytes[at]) : 0);
  }
  return value;
}

inline std::string number_bytes(std::uint32_t value, int size, Endian order) {
  std::string bytes;
  for (int i = 0; i < size; ++i) {
    bytes += static_cast<char>(value >> 8 * (order == Endian::big ? size - 1 - i : i));
  }
  return bytes;
}

}  // namespace lcdglyph::detail
