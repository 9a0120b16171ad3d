#include "host/project/markup.hpp"

namespace lcdglyph::detail {

std::string expand_names(std::string_view text, const NameLookup& lookup) {
  std::string expanded;
  std::size_t done = 0;
  for (auto open = text.find('{'); open != std::string_view::npos;
       open = text.find('{', open + 1)) {
    const std::size_t close = text.find_first_of("{}", open + 1);
    if (close == std::string_view::npos || text[close] != '}' || close == open + 1) continue;
    const std::string_view name = text.substr(open + 1, close - open - 1);
    const bool escaped =
        open > done && text[open - 1] == '{' && text.substr(close).starts_with("}}");
    const std::optional<std::string> meaning = lookup(name, escaped);
    if (!meaning) continue;
    expanded += text.substr(done, open - done);
    expanded += escaped ? std::string(name) : *meaning;
    done = close + 1;
  }
  return expanded.append(text.substr(done));
}

}  // namespace lcdglyph::detail
