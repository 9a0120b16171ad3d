#include "host/base/source.hpp"

#include <algorithm>

#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {

Place Source::place(std::size_t offset) const {
  const std::string_view before = std::string_view(text).substr(0, offset);
  const auto line_ends = std::count(before.begin(), before.end(), '\n');
  const std::string_view line = before.substr(before.rfind('\n') + 1);
  return {name, first_line + static_cast<int>(line_ends), 1 + static_cast<int>(length(line))};
}

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(text.size(), line.size() + 1));
  return line;
}

std::vector<std::string_view> split_lines(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) lines.push_back(take_line(text));
  return lines;
}

std::vector<std::string_view> split_words(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> words;
  for (auto start = text.find_first_not_of(separators); start != std::string_view::npos;) {
    const auto end = text.find_first_of(separators, start);
    words.push_back(text.substr(start, end - start));
    start = text.find_first_not_of(separators, end);
  }
  return words;
}

std::vector<std::string_view> split_fields(std::string_view line) {
  constexpr std::string_view no_break_space = "\u00A0";  // As pasted from a web page.
  std::vector<std::string_view> fields;
  for (std::string_view word : split_words(line.substr(0, line.find("//")))) {
    while (!word.empty()) {
      const std::string_view field = word.substr(0, word.find(no_break_space));
      if (!field.empty()) fields.push_back(field);
      word.remove_prefix(std::min(word.size(), field.size() + no_break_space.size()));
    }
  }
  return fields;
}

std::string_view trim(std::string_view text) {
  constexpr std::string_view blanks = " \t\n";
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(blanks)));
  return text.substr(0, text.find_last_not_of(blanks) + 1);
}

}  // namespace lcdglyph::detail
