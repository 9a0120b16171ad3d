#include "host/project/markup.hpp"

namespace lcdglyph::detail {

Rewritten expand_names(std::string_view text, const NameLookup& lookup) {
  Rewritten expanded;
  std::size_t done = 0;
  const auto copy_up_to = [&](std::size_t end) {
    for (; done < end; ++done) expanded.append(text.substr(done, 1), done);
  };
  for (auto open = text.find('{'); open != std::string_view::npos;
       open = text.find('{', open + 1)) {
    const std::size_t close = text.find_first_of("{}", open + 1);
    if (close == std::string_view::npos || text[close] != '}' || close == open + 1) continue;
    const std::string_view name = text.substr(open + 1, close - open - 1);
    const bool escaped =
        open > done && text[open - 1] == '{' && text.substr(close).starts_with("}}");
    const std::optional<std::string> meaning = lookup(name, escaped);
    if (!meaning) continue;
    copy_up_to(open);
    expanded.append(escaped ? name : *meaning, open);
    done = close + 1;
  }
  copy_up_to(text.size());
  expanded.origins.push_back(text.size());
  return expanded;
}

}  // namespace lcdglyph::detail
