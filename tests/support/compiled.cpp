#include "support/compiled.hpp"

#include <algorithm>

#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {

std::string random_text(std::mt19937& random, std::u32string_view alphabet, int length) {
  std::u32string text;
  while (std::ssize(text) < length) {
    text += alphabet[std::min({random() % alphabet.size(), random() % alphabet.size()})];
  }
  return to_utf8(text);
}

}  // namespace lcdglyph::detail
