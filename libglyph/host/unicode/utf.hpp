// Encoding forms and normalisation forms.
#pragma once

#include <string>
#include <string_view>

namespace lcdglyph::detail {

constexpr char32_t code_point_count = 0x110000;
constexpr std::size_t longest_utf8 = 4;  ///< Bytes for one character.

constexpr bool is_ascii(char32_t character) { return character < 0x80; }

/// Surrogates and values past U+10FFFF are not characters.
constexpr bool is_scalar_value(char32_t value) {
  return value < code_point_count && (value < 0xD800 || value > 0xDFFF);
}

/// A broken sequence becomes U+FFFD.
std::u32string to_utf32(std::string_view text);
std::string to_utf8(std::u32string_view text);
std::string to_utf8(char32_t character);

/// Code points in valid UTF-8.
std::size_t length(std::string_view text);

/// The offset of the first byte that is not valid UTF-8, or the size.
std::size_t valid_utf8_prefix(std::string_view bytes);

std::string nfc(std::string_view text);
std::string nfd(std::string_view text);
std::string nfkc(std::string_view text);

}  // namespace lcdglyph::detail
