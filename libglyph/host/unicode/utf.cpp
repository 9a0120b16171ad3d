#include "host/unicode/utf.hpp"

#include <unicode/bytestream.h>
#include <unicode/normalizer2.h>
#include <unicode/utf8.h>

#include <algorithm>
#include <cstring>
#include <stdexcept>

namespace lcdglyph::detail {
namespace {

/// The code point at `offset`, which moves past it; negative for a broken sequence.
UChar32 next_code_point(std::string_view text, std::size_t& offset) {
  const auto* bytes = reinterpret_cast<const std::uint8_t*>(text.data());
  UChar32 character = 0;
  U8_NEXT(bytes, offset, text.size(), character);
  return character;
}

std::string normalize(const icu::Normalizer2* (*form)(UErrorCode&), std::string_view text) {
  UErrorCode status = U_ZERO_ERROR;
  std::string result;
  const auto size = static_cast<std::int32_t>(text.size());
  icu::StringByteSink<std::string> sink(&result, size);
  if (const icu::Normalizer2* normalizer = form(status)) {
    normalizer->normalizeUTF8(0, {text.data(), size}, sink, nullptr, status);
  }
  if (U_FAILURE(status)) throw std::runtime_error(u_errorName(status));
  return result;
}

}  // namespace

char32_t next_long_character(std::string_view text, std::size_t& offset) {
  const UChar32 character = next_code_point(text, offset);
  return character < 0 ? U'\uFFFD' : static_cast<char32_t>(character);
}

std::u32string to_utf32(std::string_view text) {
  std::u32string result;
  for (std::size_t offset = 0; offset < text.size();) result += next_character(text, offset);
  return result;
}

std::string to_utf8(char32_t character) {
  char bytes[U8_MAX_LENGTH];
  std::size_t size = 0;
  U8_APPEND_UNSAFE(bytes, size, character);
  return {bytes, size};
}

std::string to_utf8(std::u32string_view text) {
  std::string result;
  for (const char32_t character : text) result += to_utf8(character);
  return result;
}

std::size_t length(std::string_view text) {
  return std::count_if(text.begin(), text.end(), [](char byte) { return !U8_IS_TRAIL(byte); });
}

std::size_t valid_utf8_prefix(std::string_view bytes) {
  constexpr std::uint64_t top_bits = 0x8080808080808080;
  for (std::size_t offset = 0; offset < bytes.size();) {
    std::uint64_t word = top_bits;
    if (bytes.size() - offset >= sizeof word) std::memcpy(&word, &bytes[offset], sizeof word);
    if ((word & top_bits) == 0) {
      offset += sizeof word;
      continue;
    }
    for (const auto end = std::min(bytes.size(), offset + sizeof word); offset < end;) {
      const std::size_t start = offset;
      if (next_code_point(bytes, offset) < 0) return start;
    }
  }
  return bytes.size();
}

std::string nfc(std::string_view text) { return normalize(icu::Normalizer2::getNFCInstance, text); }
std::string nfd(std::string_view text) { return normalize(icu::Normalizer2::getNFDInstance, text); }
std::string nfkc(std::string_view text) {
  return normalize(icu::Normalizer2::getNFKCInstance, text);
}

}  // namespace lcdglyph::detail
