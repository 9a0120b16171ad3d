#include "host/charset/dot_table.hpp"

#include <algorithm>
#include <optional>

namespace lcdglyph::detail {
namespace {

/// A pattern's place in a chain of overlapping ones.
struct Link {
  std::optional<std::size_t> next;
  std::size_t shared = 0;  ///< Rows in common with the one before; none at the start of a chain.
};

std::size_t end_of_chain(const std::vector<Link>& links, std::size_t index) {
  for (auto next = links[index].next; next; next = links[index].next) index = *next;
  return index;
}

std::vector<Link> chains_of(std::span<const Pattern> patterns) {
  std::vector<Link> links(patterns.size());
  for (std::size_t shared = patterns.front().rows().size() - 1; shared != 0; --shared) {
    for (std::size_t a = 0; a < patterns.size(); ++a) {
      const auto tail = patterns[a].rows().last(shared);
      for (std::size_t b = 0; b < patterns.size() && !links[a].next; ++b) {
        if (links[b].shared == 0 && std::ranges::equal(tail, patterns[b].rows().first(shared)) &&
            end_of_chain(links, b) != a) {
          links[a].next = b;
          links[b].shared = shared;
        }
      }
    }
  }
  return links;
}

}  // namespace

DotTable pack_dots(std::span<const Pattern> patterns) {
  if (patterns.empty()) return {};
  const std::vector<Link> links = chains_of(patterns);
  DotTable table;
  for (std::size_t first = 0; first < links.size(); ++first) {
    if (links[first].shared != 0) continue;
    for (std::optional index = first; index; index = links[*index].next) {
      table.entries.push_back({*index, table.rows - links[*index].shared});
      table.rows = table.entries.back().offset + patterns[*index].rows().size();
    }
  }
  return table;
}

}  // namespace lcdglyph::detail
