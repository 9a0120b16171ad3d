// The format "art": blocks of text art, eight patterns wide.
#include "host/pattern/art.hpp"

#include <algorithm>

#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/format/codecs.hpp"
#include "host/unicode/character.hpp"

namespace lcdglyph::detail {
namespace {

/// A comment with the characters of a block, each over its number.
std::string characters_over(std::span<const NamedPattern> block) {
  std::size_t pitch = cell_width;
  for (const auto& [name, pattern] : block) pitch = std::max(pitch, terminal_width(name));
  std::string line;
  for (const auto& [name, pattern] : block) {
    const auto character = parse_code_point(name);
    const std::string shown = character && is_visible(*character) ? to_utf8(*character) : "";
    line += shown + std::string(pitch + 2 - terminal_width(shown), ' ');
  }
  return trim(line).empty() ? "" : std::string(trim("// " + line)) + '\n';
}

}  // namespace

std::string write_art(const Patterns& patterns, const CellCodes& codes) {
  constexpr std::size_t block_width = 8;
  std::vector<std::string> blocks;
  if (!codes.empty()) blocks.push_back(cell_codes_comment(codes, "//"));
  for (std::span rest(patterns); !rest.empty();) {
    std::size_t count = 1;
    while (count < std::min(block_width, rest.size()) &&
           rest[count].pattern.cell() == rest[0].pattern.cell()) {
      ++count;
    }
    blocks.push_back(characters_over(rest.first(count)) + art_block(rest.first(count)));
    rest = rest.subspan(count);
  }
  return join(blocks, "\n");
}

Patterns read_art(const Source& source, const ReadOptions& /*options*/) {
  return named_patterns(parse_art(source, {"baseline"}));
}

bool is_mostly_art(std::string_view text) {
  int rows = 0;
  int others = 0;
  while (!text.empty()) {
    const auto words = split_fields(take_line(text));
    if (words.empty()) continue;
    ++(words.front().size() == cell_width && drawn_row(words.front()) ? rows : others);
  }
  return rows > 2 && rows > 2 * others;
}

bool is_art_line(std::string_view line) {
  const std::string_view word = line.substr(0, line.find_first_of(" \t"));
  if (word.find_first_not_of("#.") != std::string_view::npos) return false;
  // A rule of hashes is a comment in Python, and so are words after a few of them.
  if (word.size() == cell_width) return line.find_first_not_of("#. \t") == std::string_view::npos;
  return word.size() > 3 && word.find('.') != std::string_view::npos;
}

}  // namespace lcdglyph::detail
