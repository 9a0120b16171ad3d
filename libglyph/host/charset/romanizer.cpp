#include "host/charset/romanizer.hpp"

#include <algorithm>
#include <span>

#include "host/base/data.hpp"
#include "host/base/language.hpp"
#include "host/unicode/character.hpp"
#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::size_t longest_rule = 3;

/// A text with its half-width kana in their usual forms, and where each character came from.
struct Widened {
  std::u32string characters;
  std::vector<std::uint32_t> offsets;
};

Widened widened(std::string_view text) {
  Widened result;
  std::size_t offset = 0;
  for (const char32_t each : to_utf32(text)) {
    const bool narrow = !is_ascii(each) && is_half_width(each);
    const char32_t usual = narrow ? usual_form(each) : each;
    std::u32string joined;
    if (narrow && offset > 0)
      joined = to_utf32(nfc(to_utf8(std::u32string{result.characters.back(), usual})));
    if (joined.size() == 1) {
      result.characters.back() = joined.front();
    } else {
      result.characters += usual;
      result.offsets.push_back(offset);
    }
    offset += to_utf8(each).size();
  }
  return result;
}

std::u32string capitalized(std::u32string spelling, bool all_letters) {
  for (char32_t& each : spelling) {
    each = upper_case(each);
    if (!all_letters && is_letter(each)) break;
  }
  return spelling;
}

}  // namespace

Romanizer::Romanizer(const std::string& language) {
  const Source source = data_file("substitutes/romanized.txt");
  for (const std::string_view line : split_lines(source.text)) {
    const auto words = split_fields(line);
    if (words.empty()) continue;
    const bool is_own = words.front() == primary_language(language);
    if (!is_own && words.front() != "all") continue;
    for (const std::string_view rule : std::span(words).subspan(1)) {
      const std::size_t equals = rule.find('=');
      if (equals == std::string_view::npos) throw Error(source.place(rule), "expected ж=zh");
      const std::u32string letters = to_utf32(rule.substr(0, equals));
      if (is_own || !rules_.contains(letters)) rules_[letters] = to_utf32(rule.substr(equals + 1));
    }
  }
}

Romanizer::Match Romanizer::match_rule(std::u32string_view text, bool starts_word) const {
  std::u32string key = U"^";
  for (const char32_t each : text.substr(0, longest_rule)) key += lower_case(each);
  for (; key.size() > 1; key.pop_back()) {
    auto rule = starts_word ? rules_.find(key) : rules_.end();
    if (rule == rules_.end()) rule = rules_.find(std::u32string_view(key).substr(1));
    if (rule != rules_.end()) return {rule->second, key.size() - 1};
  }
  return {};
}

/// In lower case, for the start of `text`.
Romanizer::Match Romanizer::match(std::u32string_view text, bool starts_word) const {
  const char32_t first = text.front();
  if (is_ascii(first)) return {std::u32string(1, lower_case(first)), 1};
  if (Match ruled = match_rule(text, starts_word); ruled.length != 0) return ruled;

  const std::string script = script_name(first);
  const bool has_rules = script == "Latin" || script == "Greek" || script == "Cyrillic";
  if (const auto plainer = splits(first); has_rules && !plainer.empty()) {
    return match({&plainer.front().base, 1}, starts_word);
  }
  std::size_t length = 1;
  while (!has_rules && length < text.size() &&
         (script_name(text[length]) == script || text[length] == U'ー')) {
    ++length;
  }
  std::u32string word(text.substr(0, length));
  std::transform(word.begin(), word.end(), word.begin(), lower_case);
  const std::u32string spelling = script == "Common" ? U"" : transliterator_.to_ascii(word, script);
  return {spelling.empty() ? std::u32string(text.substr(0, length)) : spelling, length};
}

std::u32string Romanizer::letter(char32_t character) const {
  if (!is_letter(character)) return {};
  const std::u32string spelling = match({&character, 1}, false).spelling;
  if (spelling.empty()) return U"'";  // A letter that is silent in a word still keeps its cell.
  if (!is_ascii(spelling.front())) return {};
  return is_upper_case(character) ? capitalized(spelling, false) : spelling;
}

Rewritten Romanizer::text(std::string_view original) const {
  const Widened source = widened(original);
  const std::u32string& characters = source.characters;
  const auto upper_at = [&](std::size_t i) {
    return i < characters.size() && is_upper_case(characters[i]);
  };
  Rewritten result;
  bool in_word = false;
  for (std::size_t i = 0; i < characters.size();) {
    const std::u32string_view rest = std::u32string_view(characters).substr(i);
    Match found{std::u32string(1, rest.front()), 1};
    if (!is_ascii(rest.front()) && is_letter(rest.front())) {
      found = match(rest, !in_word);
      // Ж is Zh in "Жук" and ZH in "ЖУК".
      const bool in_capitals = upper_at(i + 1) || upper_at(i - 1);
      if (upper_at(i)) found.spelling = capitalized(found.spelling, in_capitals);
    }
    result.append(to_utf8(found.spelling), source.offsets[i]);
    i += found.length;
    in_word =
        is_letter(rest.front()) || (in_word && (rest.front() == U'\'' || rest.front() == U'’'));
  }
  result.origins.push_back(original.size());
  return result;
}

}  // namespace lcdglyph::detail
