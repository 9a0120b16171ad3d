#include "host/charset/context.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "host/base/data.hpp"
#include "host/charset/substitutes.hpp"
#include "host/unicode/character.hpp"
#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {
namespace {

/// What changes a number if it stands beside one: 1…5 as 1.5, ~5 as -5, 20° as 20o.
constexpr std::u32string_view number_signs = U".,-+<>o";

/// Up to this harm a sign's substitute is the same sign, such as a hyphen for a dash.
constexpr int same_sign_harm = 3;

/// Whether a line of context.txt has this word.
bool is_listed(std::string_view key, const std::string& word) {
  static const auto lists = [] {
    const Source source = data_file("substitutes/context.txt");
    std::map<std::string, std::set<std::string>, std::less<>> found;
    for (const std::string_view line : split_lines(source.text)) {
      const auto words = split_fields(line);
      for (std::size_t i = 1; i < words.size(); ++i) found[std::string(words[0])].emplace(words[i]);
    }
    return found;
  }();
  const auto list = lists.find(key);
  return list != lists.end() && list->second.contains(word);
}

/// Whether a letter is shown as this Latin one where the ROM has nothing better.
bool passes_for(char32_t letter, char32_t latin) {
  const std::u32string text(1, latin);
  return std::ranges::count(twins_of(letter), text) != 0 ||
         std::ranges::any_of(similar_to(letter), [&](const Substitute& each) {
           return each.text == text && each.harm < table::least_romanized_harm;
         });
}

}  // namespace

bool is_cyrillic_or_greek(char32_t character) {
  if (!is_letter(character)) return false;
  const std::string script = script_name(character);
  return script == "Cyrillic" || script == "Greek";
}

char32_t in_capitals(char32_t character) {
  if (!is_cyrillic_or_greek(character)) return character;
  if (script_name(character) != "Greek") return upper_case(character);
  constexpr char32_t dialytika = 0x0308;
  const std::u32string parts = to_utf32(nfd(to_utf8(character)));
  std::u32string capital(1, upper_case(parts.front()));
  if (parts.find(dialytika) != std::u32string::npos) capital += dialytika;
  return to_utf32(nfc(to_utf8(capital))).front();
}

std::uint8_t traits_of(char32_t character) {
  if (is_ascii_digit(character)) return table::trait::digit;
  const bool is_ascii_letter = character < 0x80 && is_letter(character);
  if (!is_ascii_letter && !is_cyrillic_or_greek(character)) return 0;
  std::uint8_t traits = table::trait::letter | table::trait::wordy;
  if (is_upper_case(character)) traits |= table::trait::capital;
  if (is_listed("after-number", to_utf8(character))) traits |= table::risk::after_number;
  return traits;
}

std::uint8_t traits_of(char32_t character, std::u32string_view fallback, int harm) {
  std::uint8_t traits = traits_of(character);
  if (fallback.size() != 1 || fallback.front() == character) return traits;
  if (is_listed("prefixes", to_utf8(character))) traits |= table::risk::before_capital;
  const bool is_sign = !is_letter(character) || character == U'º';
  if (is_ascii_digit(fallback.front())) {
    traits |= table::risk::beside_digit;
    if (is_listed("like-digits", to_utf8(character))) traits |= table::trait::digit;
    if (!is_listed("like-letters", to_utf8(character))) traits &= ~table::trait::wordy;
    if (!is_sign) traits |= table::risk::alone;
  } else if (is_sign && harm > same_sign_harm &&
             number_signs.find(fallback) != std::u32string_view::npos) {
    traits |= table::risk::beside_digit;
  }
  return traits;
}

bool is_cramped(char32_t letter, std::uint8_t code, Case letter_case) {
  const std::string word = fmt::format("{:02X}={}", code, to_utf8(letter));
  return is_listed("symbols", word) ||
         (letter_case != Case::typed && is_listed("capital-symbols", word));
}

bool reads_as_other_letters(char32_t letter, std::u32string_view spelling) {
  if (!is_cyrillic_or_greek(letter)) return false;
  // The letters of modern Greek, or of the Slavic languages.
  const bool is_greek = script_name(letter) == "Greek";
  const char32_t first = is_greek ? U'Α' : U'Ѐ';
  const char32_t last = is_greek ? U'ω' : U'џ';
  return std::ranges::all_of(spelling, [&](char32_t latin) {
    for (char32_t other = first; other <= last; ++other) {
      if (passes_for(other, latin) && in_capitals(other) != in_capitals(letter)) return true;
    }
    return false;
  });
}

}  // namespace lcdglyph::detail
