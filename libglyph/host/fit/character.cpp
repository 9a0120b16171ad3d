#include "host/fit/character.hpp"

#include <unicode/uchar.h>
#include <unicode/uscript.h>

#include <algorithm>
#include <map>

#include "host/unicode/character.hpp"
#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {
namespace {

UChar32 icu_char(char32_t character) { return static_cast<UChar32>(character); }

std::u32string decomposed(char32_t character) { return to_utf32(nfd(to_utf8(character))); }

char32_t base_of(char32_t character) { return decomposed(character).front(); }

bool is_east_asian(char32_t character) {
  const int width = u_getIntPropertyValue(icu_char(character), UCHAR_EAST_ASIAN_WIDTH);
  return width == U_EA_WIDE || width == U_EA_HALFWIDTH;
}

std::u32string from_to(char32_t first, char32_t last) {
  std::u32string characters;
  for (char32_t character = first; character <= last; ++character) characters += character;
  return characters;
}

std::u32string unaccented(std::u32string characters) {
  std::erase_if(characters,
                [](char32_t each) { return base_of(each) != each || !is_visible(each); });
  return characters;
}

/// The characters of a script that are read side by side, those that keep their best pattern first.
const std::u32string& alphabet_of(char32_t character) {
  static const std::u32string digits = from_to('0', '9');
  static const std::map<UScriptCode, std::u32string> alphabets = {
      {USCRIPT_LATIN,
       from_to('A', 'Z') + digits + from_to('a', 'z') + U".,-+:'/()!?=<>\"%*#&;[]_$@\\^`{}|~"},
      {USCRIPT_GREEK, digits + unaccented(from_to(U'Α', U'ω'))},
      {USCRIPT_CYRILLIC, digits + unaccented(from_to(U'А', U'я'))},
      {USCRIPT_KATAKANA, unaccented(from_to(U'ァ', U'ン'))},
      {USCRIPT_HIRAGANA, unaccented(from_to(U'ぁ', U'ん'))}};
  static const std::u32string none;
  UErrorCode status = U_ZERO_ERROR;
  const auto found = alphabets.find(
      character < 0x80 ? USCRIPT_LATIN : uscript_getScript(icu_char(character), &status));
  return found != alphabets.end() ? found->second : none;
}

/// The small base letter. Squeezed under an accent, l is the same bare stem as i.
char32_t family_of(char32_t character) {
  const char32_t small = u_tolower(icu_char(base_of(character)));
  return small == U'l' ? U'i' : small;
}

/// The accented letters in everyday use, by their small base letter. Small ones are read most, so
/// they come before their capitals.
std::map<char32_t, std::u32string> accented_families() {
  std::map<char32_t, std::u32string> families;
  for (std::u32string block : {from_to(U'À', U'ž'), from_to(U'Ά', U'ώ'), from_to(U'Ѐ', U'ў'),
                               from_to(U'Ạ', U'ỹ'), from_to(U'が', U'ヴ')}) {
    std::stable_partition(block.begin(), block.end(),
                          [](char32_t each) { return !u_isupper(icu_char(each)); });
    for (const char32_t each : block) {
      if (base_of(each) != each) families[family_of(each)] += each;
    }
  }
  return families;
}

std::u32string those_before(char32_t character, const std::u32string& order) {
  return order.substr(0, order.find(character));
}

}  // namespace

Role role_of(char32_t character) {
  switch (u_charType(icu_char(character))) {
    case U_UPPERCASE_LETTER:
    case U_TITLECASE_LETTER:
      return Role::capital;
    case U_LOWERCASE_LETTER:
      return Role::small;
    case U_DECIMAL_DIGIT_NUMBER:
      return Role::digit;
    case U_MATH_SYMBOL:
    case U_OTHER_SYMBOL:
    case U_PRIVATE_USE_CHAR:
      return Role::symbol;
    case U_OTHER_LETTER:
      return is_east_asian(character) ? Role::syllable : Role::punctuation;
    default:
      return Role::punctuation;
  }
}

Accents accents_of(char32_t character) {
  // Unicode's combining classes.
  constexpr int attached_below = 202;
  constexpr int below = 220;
  constexpr int above = 230;
  Accents accents;
  for (const char32_t mark : decomposed(character).substr(1)) {
    const int place = u_getCombiningClass(icu_char(mark));
    if (place == above) accents.above = mark;
    accents.below |= place == below || place == attached_below;
  }
  return accents;
}

char32_t mirror_original(char32_t character) {
  return std::min<char32_t>(character, u_charMirror(icu_char(character)));
}

std::u32string rivals_of(char32_t character) {
  const char32_t base = base_of(character);
  if (base == character) {
    std::u32string rivals = those_before(character, alphabet_of(character));
    const char32_t capital = u_toupper(icu_char(character));
    if (capital != character) rivals += capital;
    return rivals;
  }
  // One that is merely another name for a letter, as the ohm sign is, may look the same.
  if (decomposed(character).size() == 1) return {};
  static const auto families = accented_families();
  const auto family = families.find(family_of(character));
  // İ is no taller than i, so the small base letter is a rival too.
  const std::u32string bases{base, family_of(character)};
  return bases + (family != families.end() ? those_before(character, family->second) : U"");
}

}  // namespace lcdglyph::detail
