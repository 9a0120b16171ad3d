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
  for (const char32_t character : to_utf32(typed)) {
    letters.push_back({character, typed.substr(0, to_utf8(character).size())});
    typed.remove_prefix(letters.back().typed.size());
  }
  return letters;
}

}  // namespace lcdglyph::detail
