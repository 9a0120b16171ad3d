#include "host/charset/substitutes.hpp"

#include <lcdglyph/charset.hpp>
#include <unordered_map>
#include <vector>

#include "host/base/data.hpp"
#include "host/base/names.hpp"
#include "host/base/quoting.hpp"

namespace lcdglyph::detail {
namespace {

template <class Item>
using ByCharacter = std::unordered_map<char32_t, std::vector<Item>>;

template <class Item>
std::span<const Item> items_of(const ByCharacter<Item>& table, char32_t character) {
  const auto entry = table.find(character);
  return entry != table.end() ? entry->second : std::span<const Item>();
}

ByCharacter<std::u32string> read_twins(const Source& source) {
  ByCharacter<std::u32string> twins;
  for (const std::string_view line : split_lines(source.text)) {
    std::vector<std::u32string> shape;
    for (const std::string_view word : split_fields(line)) shape.push_back(parse_characters(word));
    for (const std::u32string& spelling : shape) {
      if (spelling.size() == 1 && !twins.emplace(spelling.front(), shape).second) {
        throw Error(source.place(line), describe(spelling.front()) + " is on another line too");
      }
    }
  }
  return twins;
}

ByCharacter<Substitute> read_similar(const Source& source) {
  ByCharacter<Substitute> similar;
  int harm = 0;
  for (const std::string_view line : split_lines(source.text)) {
    const auto words = split_fields(line);
    if (words.empty()) continue;
    if (words.size() == 2 && words.front() == "harm:") {
      harm = parse_int(words.back()).value_or(0);
      continue;
    }
    if (words.size() < 3 || words[words.size() - 2] != "=" || harm <= 0 ||
        harm >= table::least_missing_harm) {
      throw Error(source.place(line), "expected \"characters = substitute\" under a harm of 1-191");
    }
    for (const std::string_view word : std::span(words).first(words.size() - 2)) {
      similar[parse_characters(word).front()].push_back({parse_characters(words.back()), harm});
    }
  }
  return similar;
}

}  // namespace

std::u32string parse_characters(std::string_view word) {
  const auto character = parse_code_point(word);
  return character ? std::u32string(1, *character) : to_utf32(word);
}

std::span<const std::u32string> twins_of(char32_t character) {
  static const auto twins = read_twins(data_file("substitutes/twins.txt"));
  return items_of(twins, character);
}

std::span<const Substitute> similar_to(char32_t character) {
  static const auto similar = read_similar(data_file("substitutes/similar.txt"));
  return items_of(similar, character);
}

}  // namespace lcdglyph::detail
