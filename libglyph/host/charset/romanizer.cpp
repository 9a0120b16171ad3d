#include "host/charset/romanizer.hpp"

#include <unicode/translit.h>

#include <algorithm>
#include <memory>
#include <span>

#include "host/base/data.hpp"
#include "host/base/unicode.hpp"
#include "host/charset/character.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::size_t longest_rule = 3;

bool is_ascii(char32_t character) { return character < 0x80; }

/// ICU's spelling of a word in one script; empty if it has none in ASCII. Each script's own
/// transliterator is made on need, as Any-Latin takes a third of a second.
std::u32string transliterate(std::u32string_view word, const std::string& script) {
  if (script == "Han") return {};  // ICU would read kanji as Chinese.
  thread_local std::map<std::string, std::unique_ptr<icu::Transliterator>> by_script;
  const auto [entry, is_new] = by_script.try_emplace(script);
  if (is_new) {
    const std::string id = (script == "Latin" ? "" : script + "-Latin; ") + "Latin-ASCII";
    UErrorCode status = U_ZERO_ERROR;
    entry->second.reset(icu::Transliterator::createInstance(id.c_str(), UTRANS_FORWARD, status));
  }
  if (!entry->second) return {};
  icu::UnicodeString text = icu::UnicodeString::fromUTF8(to_utf8(word));
  entry->second->transliterate(text);
  std::string bytes;
  std::u32string spelling = to_utf32(text.toUTF8String(bytes));
  std::erase(spelling, U'~');  // ICU's mark on a small kana.
  std::replace_if(
      spelling.begin(), spelling.end(), [](char32_t each) { return each >= U'ʹ' && each <= U'ʿ'; },
      U'\'');
  return std::all_of(spelling.begin(), spelling.end(), is_ascii) ? spelling : U"";
}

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
    const bool is_own = words.front() == language.substr(0, language.find('-'));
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
  const std::u32string spelling = script == "Common" ? U"" : transliterate(word, script);
  return {spelling.empty() ? std::u32string(text.substr(0, length)) : spelling, length};
}

std::u32string Romanizer::letter(char32_t character) const {
  if (!is_letter(character)) return {};
  const std::u32string spelling = match({&character, 1}, false).spelling;
  if (spelling.empty()) return U"'";  // A letter that is silent in a word still keeps its cell.
  if (!is_ascii(spelling.front())) return {};
  return is_upper_case(character) ? capitalized(spelling, false) : spelling;
}

RomanizedText Romanizer::text(std::string_view original) const {
  const Widened source = widened(original);
  const std::u32string& characters = source.characters;
  const auto upper_at = [&](std::size_t i) {
    return i < characters.size() && is_upper_case(characters[i]);
  };
  RomanizedText result;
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
    result.text += to_utf8(found.spelling);
    result.origins.resize(result.text.size(), source.offsets[i]);
    i += found.length;
    in_word =
        is_letter(rest.front()) || (in_word && (rest.front() == U'\'' || rest.front() == U'’'));
  }
  result.origins.push_back(original.size());
  return result;
}

}  // namespace lcdglyph::detail
