#include "host/base/unicode.hpp"

#include <fmt/core.h>
#include <unicode/bytestream.h>
#include <unicode/normalizer2.h>
#include <unicode/uchar.h>
#include <unicode/utf8.h>

#include <algorithm>
#include <charconv>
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

std::u32string to_utf32(std::string_view text) {
  std::u32string result;
  for (std::size_t offset = 0; offset < text.size();) {
    const UChar32 character = next_code_point(text, offset);
    result += character < 0 ? U'\uFFFD' : static_cast<char32_t>(character);
  }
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

std::size_t terminal_width(std::string_view text) {
  std::size_t columns = 0;
  for (std::size_t offset = 0; offset < text.size();) {
    const UChar32 character = next_code_point(text, offset);
    const int width = u_getIntPropertyValue(character, UCHAR_EAST_ASIAN_WIDTH);
    if (u_charType(character) == U_NON_SPACING_MARK) continue;
    columns += width == U_EA_WIDE || width == U_EA_FULLWIDTH ? 2 : 1;
  }
  return columns;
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

std::size_t end_of_few_marks(std::string_view text, std::size_t most) {
  for (std::size_t offset = 0, marks = 0; offset < text.size();) {
    const std::size_t start = offset;
    marks = (U_GET_GC_MASK(next_code_point(text, offset)) & U_GC_M_MASK) != 0 ? marks + 1 : 0;
    if (marks > most) return start;
  }
  return text.size();
}

std::string nfc(std::string_view text) { return normalize(icu::Normalizer2::getNFCInstance, text); }
std::string nfd(std::string_view text) { return normalize(icu::Normalizer2::getNFDInstance, text); }
std::string nfkc(std::string_view text) {
  return normalize(icu::Normalizer2::getNFKCInstance, text);
}

std::string code_point_name(char32_t character) {
  return fmt::format("U+{:04X}", static_cast<std::uint32_t>(character));
}

std::optional<char32_t> parse_code_point(std::string_view name) {
  if (!name.starts_with("U+") && !name.starts_with("u+")) return std::nullopt;
  std::uint32_t value = 0;
  const char* end = name.data() + name.size();
  const auto [stop, error] = std::from_chars(name.data() + 2, end, value, 16);
  if (error != std::errc{} || stop != end) return std::nullopt;
  if (value > UCHAR_MAX_VALUE || U_IS_SURROGATE(value)) return std::nullopt;
  return value;
}

std::optional<char32_t> parse_character(std::string_view word) {
  return length(word) == 1 ? to_utf32(word).front() : parse_code_point(word);
}

bool is_visible(char32_t character) {
  const auto code_point = static_cast<UChar32>(character);
  return (U_GET_GC_MASK(code_point) & (U_GC_C_MASK | U_GC_Z_MASK | U_GC_M_MASK)) == 0;
}

std::string describe(char32_t character) {
  return code_point_name(character) + (is_visible(character) ? " " + to_utf8(character) : "");
}

std::string printable(std::string_view text) {
  std::string result;
  for (const char32_t character : to_utf32(text)) {
    const auto code_point = static_cast<UChar32>(character);
    if (character == U'\n') {
      result += "\\n";
    } else if (u_iscntrl(code_point)) {
      result += "<" + code_point_name(character) + ">";
    } else {
      result += to_utf8(character);
    }
  }
  return result;
}

std::string in_quotes(std::string_view text) {
  constexpr std::size_t longest = 60;
  const std::u32string start = to_utf32(text.substr(0, (longest + 1) * U8_MAX_LENGTH));
  const char* ellipsis = start.size() > longest ? "..." : "";
  return '"' + printable(to_utf8(start.substr(0, longest))) + ellipsis + '"';
}

}  // namespace lcdglyph::detail
