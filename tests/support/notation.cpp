#include "support/notation.hpp"

#include "host/base/source.hpp"
#include "host/pattern/art.hpp"

namespace lcdglyph::detail {

std::vector<std::uint8_t> hex(std::string_view bytes) {
  std::vector<std::uint8_t> values;
  for (const std::string_view word : split_words(bytes)) {
    values.push_back(std::stoi(std::string(word), nullptr, 16));
  }
  return values;
}

Pattern dots(std::string_view rows) {
  Source source{"dots()"};
  for (const std::string_view row : split_words(rows)) source.text.append(row) += '\n';
  return parse_art(source, {}).drawings.at(0).pattern;
}

}  // namespace lcdglyph::detail
