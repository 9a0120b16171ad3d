#include "host/charset/runs.hpp"

#include <limits>

namespace lcdglyph::detail {
namespace {

constexpr char32_t longest_run = 0xFF;

/// Lists are made only below this code point, so that no offset can be taken for a sequence.
constexpr char32_t end_of_lists = table::first_sequence;

bool fits_a_list(const RunEntry& entry) {
  return entry.character < end_of_lists && entry.value >= table::first_listed_code &&
         entry.value < table::glyph(table::first_listed_code);
}

/// Whether a plain run that ends in `last` can go on with `next`.
bool follows(const RunEntry& last, const RunEntry& next) {
  const bool is_sequence = last.value >= table::first_sequence;
  return next.character == last.character + 1 && next.character >> 16 == last.character >> 16 &&
         next.value == last.value + (is_sequence ? 0 : 1) &&
         is_sequence == (next.value >= table::first_sequence);
}

/// The best way to pack the entries from one on.
struct Packing {
  std::size_t bytes = 0;
  std::size_t last = 0;  ///< The entry that its first run ends in.
  bool listed = false;
};

std::vector<Packing> best_packings(std::span<const RunEntry> entries) {
  std::vector<Packing> best(entries.size() + 1);
  for (std::size_t first = entries.size(); first-- != 0;) {
    best[first].bytes = std::numeric_limits<std::size_t>::max();
    bool plain = true;
    bool listed = true;
    for (std::size_t last = first; last < entries.size(); ++last) {
      const char32_t length = entries[last].character - entries[first].character + 1;
      plain = plain && (last == first || follows(entries[last - 1], entries[last]));
      listed = listed && fits_a_list(entries[last]);
      if (length > longest_run || (!plain && !listed)) break;
      const std::size_t bytes = sizeof(table::Run) + (plain ? 0 : length) + best[last + 1].bytes;
      if (bytes <= best[first].bytes) best[first] = {bytes, last, !plain};
    }
  }
  return best;
}

}  // namespace

PackedRuns pack_runs(std::span<const RunEntry> entries) {
  const std::vector<Packing> best = best_packings(entries);
  PackedRuns packed;
  for (std::size_t first = 0; first < entries.size(); first = best[first].last + 1) {
    const char32_t start = entries[first].character;
    const auto length = static_cast<std::uint8_t>(entries[best[first].last].character - start + 1);
    if (!best[first].listed) {
      packed.runs.emplace_back(start, length, entries[first].value);
      continue;
    }
    const auto offset = static_cast<std::uint16_t>(packed.lists.size());
    packed.runs.emplace_back(start, length, table::List{offset});
    packed.lists.resize(offset + length);
    for (const RunEntry& entry : entries.subspan(first, best[first].last + 1 - first)) {
      packed.lists[offset + entry.character - start] = static_cast<std::uint8_t>(entry.value);
    }
  }
  return packed;
}

}  // namespace lcdglyph::detail
