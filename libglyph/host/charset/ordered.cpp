#include "host/charset/ordered.hpp"

#include <algorithm>

#include "host/unicode/bidi.hpp"
#include "host/unicode/character.hpp"
#include "host/unicode/joining.hpp"
#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {
namespace {

struct OrderedBlock {
  char32_t first;
  char32_t last;
  char32_t distance;
};

/// The scripts from Hebrew to the extensions of Arabic, and then the presentation forms. They lie
/// at the end of the plane, as icons fill it from the start. Stored headers hold these numbers.
constexpr OrderedBlock ordered_blocks[] = {
    {0x0590, 0x08FF, 0x10E000}, {0xFB1D, 0xFDFF, 0x100000}, {0xFE70, 0xFEFC, 0x100000}};

/// Ordering a row once more all but undoes it.
std::u32string row_in_reading_order(std::u32string_view row) {
  if (std::ranges::none_of(row, is_right_to_left)) return std::u32string(row);
  const std::vector<std::uint8_t> levels = bidi_levels(row, reads_from_right(row));
  std::u32string typed;
  for (const std::int32_t index : visual_order(levels)) {
    typed += unjoined(levels[index] % 2 != 0 ? mirror_image(row[index]) : row[index]);
  }
  return typed;
}

}  // namespace

char32_t ordered(char32_t character) {
  for (const auto& [first, last, distance] : ordered_blocks) {
    if (character >= first && character <= last) return character + distance;
  }
  return character;
}

char32_t unordered(char32_t character) {
  for (const auto& [first, last, distance] : ordered_blocks) {
    if (character >= first + distance && character <= last + distance) return character - distance;
  }
  return character;
}

std::string unordered(std::string_view text) {
  std::u32string characters = to_utf32(text);
  for (char32_t& each : characters) each = unordered(each);
  return to_utf8(characters);
}

bool reads_from_right(std::u32string_view row) {
  const auto last = std::find_if(row.rbegin(), row.rend(),
                                 [](char32_t each) { return is_letter(unordered(each)); });
  return last != row.rend() && is_right_to_left(unordered(*last));
}

std::string in_reading_order(std::string_view rows) {
  constexpr unsigned char hebrew_lead = 0xD6;  // No script before it runs from the right.
  unsigned char highest = 0;
  for (const unsigned char byte : rows) highest = std::max(highest, byte);
  if (highest < hebrew_lead) return std::string(rows);
  const std::u32string all = to_utf32(unordered(rows));
  std::u32string typed;
  for (std::size_t start = 0; start < all.size();) {
    const std::size_t end = std::min(all.size(), all.find(U'\n', start));
    typed += row_in_reading_order(all.substr(start, end - start)) + all.substr(end, 1);
    start = end + 1;
  }
  return to_utf8(typed);
}

}  // namespace lcdglyph::detail
