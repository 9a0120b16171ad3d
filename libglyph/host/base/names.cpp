#include "host/base/names.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <numeric>

#include "host/base/quoting.hpp"

namespace lcdglyph::detail {
namespace {

/// Insertions, deletions, replacements and swaps of neighbours that turn one word into the other.
std::size_t edit_distance(std::string_view from, std::string_view to) {
  std::vector<std::size_t> older(to.size() + 1);
  std::vector<std::size_t> above = older;
  std::vector<std::size_t> row = older;
  std::iota(row.begin(), row.end(), 0);
  for (std::size_t i = 1; i <= from.size(); ++i) {
    older.swap(above);
    above.swap(row);
    row[0] = i;
    for (std::size_t j = 1; j <= to.size(); ++j) {
      const std::size_t replace = above[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
      row[j] = std::min({replace, above[j] + 1, row[j - 1] + 1});
      const bool swapped = i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1];
      if (swapped) row[j] = std::min(row[j], older[j - 2] + 1);
    }
  }
  return row.back();
}

template <class Number>
std::optional<Number> parse_number(std::string_view text, int base) {
  Number value = 0;
  const char* end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, value, base);
  return error == std::errc{} && stop == end ? std::optional(value) : std::nullopt;
}

}  // namespace

std::string ascii_lower(std::string_view text) {
  std::string result(text);
  for (char& letter : result) {
    if (letter >= 'A' && letter <= 'Z') letter += 'a' - 'A';
  }
  return result;
}

std::optional<int> parse_int(std::string_view text) { return parse_number<int>(text, 10); }

std::optional<std::uint32_t> parse_hex(std::string_view text) {
  return parse_number<std::uint32_t>(text, 16);
}

std::optional<std::string> nearest_name(std::string_view typed,
                                        const std::vector<std::string>& known) {
  constexpr std::size_t longest_name = 100;
  const std::string wanted = ascii_lower(typed.substr(0, longest_name));
  std::optional<std::string> nearest;
  std::size_t least = std::max<std::size_t>(2, wanted.size() / 3) + 1;
  for (const std::string& name : known) {
    const std::string lower = ascii_lower(name);
    std::size_t distance = edit_distance(wanted, lower);
    if (wanted.size() >= 3 && lower.starts_with(wanted))
      distance = std::min<std::size_t>(distance, 1);
    if (distance < least && distance < std::max(wanted.size(), lower.size())) {
      least = distance;
      nearest = name;
    }
  }
  return nearest;
}

std::string unknown_name(std::string_view kind, std::string_view typed,
                         const std::vector<std::string>& known) {
  constexpr std::size_t longest_list = 20;
  std::string message = fmt::format("unknown {} {}", kind, in_quotes(typed));
  if (const auto nearest = nearest_name(typed, known)) {
    return fmt::format("{}; did you mean \"{}\"?", message, *nearest);
  }
  if (known.empty() || known.size() > longest_list) return message;
  return fmt::format("{}; choose from {}", message, join(known));
}

std::string join(const std::vector<std::string>& words, std::string_view separator) {
  std::string result;
  for (const std::string& word : words) {
    if (&word != &words.front()) result += separator;
    result += word;
  }
  return result;
}

std::string cell_name(Cell cell) { return cell == Cell::dots_5x8 ? "5x8" : "5x10"; }

std::optional<Cell> parse_cell(std::string_view name) {
  const std::string lower = ascii_lower(name);
  if (lower == "5x8") return Cell::dots_5x8;
  if (lower == "5x10" || lower == "5x11") return Cell::dots_5x10;
  return std::nullopt;
}

}  // namespace lcdglyph::detail
