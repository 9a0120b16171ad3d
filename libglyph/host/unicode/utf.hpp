// Encoding forms and normalisation forms.
#pragma once

#include <string>
#include <string_view>

namespace lcdglyph::detail {

constexpr char32_t code_point_count = 0x110000;
constexpr std::size_t longest_utf8 = 4;  ///< Bytes for one character.

constexpr bool is_ascii(char32_t character) { return character < 0x80; }

constexpr bool is_ascii_digit(char32_t symbol) { return symbol >= '0' && symbol <= '9'; }

constexpr bool is_ascii_letter_or_digit(char32_t symbol) {
  return is_ascii_digit(symbol) || ((symbol | 0x20) >= 'a' && (symbol | 0x20) <= 'z');
}

/// Surrogates and values past U+10FFFF are not characters.
constexpr bool is_scalar_value(char32_t value) {
  return value < code_point_count && (value < 0xD800 || value > 0xDFFF);
}

/// `next_character`, for those that take more than two bytes or are broken.
char32_t next_long_character(std::string_view text, std::size_t& offset);

/// The character at `offset`, which moves past it. A broken sequence is U+FFFD.
[[gnu::always_inline]] inline char32_t next_character(std::string_view text, std::size_t& offset) {
  const auto lead = static_cast<unsigned char>(text[offset]);
  if (is_ascii(lead)) return text[offset++];
  if (lead >= 0xC2 && lead < 0xE0 && offset + 1 < text.size() &&
      (text[offset + 1] & 0xC0) == 0x80) {
    offset += 2;
    return (lead & 0x1F) << 6 | (text[offset - 1] & 0x3F);
  }
  std::size_t next = offset;  // So that the caller's own can stay in a register.
  const char32_t character = next_long_character(text, next);
  offset = next;
  return character;
}

inline char32_t first_character(std::string_view text) {
  std::size_t offset = 0;
  return next_character(text, offset);
}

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
