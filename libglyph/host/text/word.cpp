#include "host/text/word.hpp"

#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {

std::string Word::text() const {
  std::string all;
  for (const Letter& letter : letters) all += to_utf8(letter.character);
  return all;
}

std::vector<Letter> letters_of(std::string_view typed) {
  std::vector<Letter> letters;
  letters.reserve(length(typed));
  for (std::size_t next = 0; next < typed.size();) {
    const std::size_t at = next;
    const char32_t character = next_character(typed, next);
    letters.push_back({character, typed.substr(at, next - at)});
  }
  return letters;
}

}  // namespace lcdglyph::detail
