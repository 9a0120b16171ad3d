#include "host/charset/romanizer.hpp"

#include <algorithm>
#include <span>

#include "host/base/data.hpp"
#include "host/base/language.hpp"
#include "host/base/quoting.hpp"
#include "host/charset/substitutes.hpp"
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
  result.characters.reserve(text.size());
  result.offsets.reserve(text.size());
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
      const std::u32string letters = parse_characters(rule.substr(0, equals));
      if (is_own || !rules_.contains(letters)) rules_[letters] = to_utf32(rule.substr(equals + 1));
    }
  }
}

Romanizer::Match Romanizer::match_rule(std::u32string_view text, bool starts_word) const {
  if (!starts_word) {
    // Most letters have one rule, whatever follows them.
    const char32_t letter = lower_case(text.front());
    const auto rule = rules_.find(std::u32string_view(&letter, 1));
    if (rule != rules_.end()) {
      const auto longer = std::next(rule);
      if (longer == rules_.end() || longer->first.front() != letter) return {rule->second, 1};
    }
  }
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
  const std::u32string unchanged(1, first);
  if (script == "Common" || script == "Inherited" || script == "Han") return {unchanged, 1};
  if (is_decimal_digit(first)) return {{ascii_digit(first)}, 1};
  if (!is_letter(first) && !is_mark(first)) return {unchanged, 1};
  if (script != "Latin" && script != "Greek" && script != "Cyrillic")
    return match_word(text, script);
  if (const auto plainer = splits(first); !plainer.empty()) {
    return match({&plainer.front().base, 1}, starts_word);
  }
  const std::u32string spelling =
      transliterator_.to_ascii(std::u32string{lower_case(first)}, script);
  return {!spelling.empty() && std::ranges::all_of(spelling, is_ascii) ? spelling : unchanged, 1};
}

/// ICU takes a word with its marks as a whole, up to a letter that has a rule here.
Romanizer::Match Romanizer::match_word(std::u32string_view text, const std::string& script) const {
  const auto belongs = [&](char32_t each) {
    if (rules_.contains(std::u32string{each})) return false;
    return each == U'ー' || is_zero_width(each) ||
           (script_name(each) == script && (is_letter(each) || is_mark(each)));
  };
  std::u32string word(text.begin(), std::find_if_not(text.begin() + 1, text.end(), belongs));
  std::ranges::transform(word, word.begin(), lower_case);
  std::u32string spelling;
  for (const char32_t each : transliterator_.to_ascii(word, script)) {
    const auto rule = rules_.find(std::u32string{each});
    spelling += rule != rules_.end() ? rule->second : std::u32string{each};
  }
  return {spelling, word.size()};
}

std::u32string Romanizer::letter(char32_t character) const {
  if (is_ascii(character) && !is_letter(character)) return {};
  std::u32string spelling = match({&character, 1}, false).spelling;
  // A letter that is silent in a word still keeps its cell.
  if (spelling.empty()) return is_letter(character) ? U"'" : U"";
  if (!std::ranges::all_of(spelling, is_ascii)) return {};
  // An Indian consonant has an a of its own, which the next sign may replace or take away.
  if (needs_shaping(character) && spelling.size() > 1 && spelling.back() == U'a')
    spelling.pop_back();
  return is_upper_case(character) ? capitalized(spelling, false) : spelling;
}

std::u32string Romanizer::pinyin(std::u32string_view word) const {
  const std::u32string syllables = transliterator_.to_ascii(word, "Han");
  std::u32string spelling;
  for (std::size_t i = 0; i < syllables.size(); ++i) {
    if (syllables[i] != U' ') {
      spelling += syllables[i];
    } else if (syllables.find_first_of(U"aeo", i) == i + 1) {
      spelling += U'\'';  // Xi'an is not xian.
    }
  }
  return spelling;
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
    const bool is_spelt =
        !is_ascii(rest.front()) && (is_letter(rest.front()) || !is_zero_width(rest.front()));
    Match found = is_spelt ? match(rest, !in_word) : Match{{rest.front()}, 1};
    if (is_spelt && upper_at(i)) {
      // Ж is Zh in "Жук" and ZH in "ЖУК".
      const bool in_capitals = upper_at(i + 1) || upper_at(i - 1);
      found.spelling = capitalized(found.spelling, in_capitals);
    }
    if (rest.substr(0, found.length) == found.spelling) {
      for (std::size_t n = 0; n < found.length; ++n) {
        result.append(to_utf8(rest[n]), source.offsets[i + n]);
      }
    } else {
      result.append(to_utf8(found.spelling), source.offsets[i]);
    }
    i += found.length;
    in_word =
        is_letter(rest.front()) || (in_word && (rest.front() == U'\'' || rest.front() == U'’'));
  }
  result.origins.push_back(original.size());
  return result;
}

}  // namespace lcdglyph::detail
