// How much input of any kind is accepted. docs/formats.md lists all limits.
#pragma once

#include <cstddef>

namespace lcdglyph::detail::limits {

constexpr std::size_t mebibyte = std::size_t{1} << 20;

constexpr std::size_t text_file_bytes = 16 * mebibyte;
constexpr std::size_t binary_file_bytes = 64 * mebibyte;
constexpr std::size_t line_bytes = mebibyte;
constexpr std::size_t marks_in_a_row = 100;  ///< Putting them in order takes quadratic time.
constexpr std::size_t patterns = 65536;
constexpr int last_face = 0x7FFF;  ///< FreeType counts those of a font in 15 bits.

}  // namespace lcdglyph::detail::limits
