#include "host/fit/character.hpp"

#include <algorithm>
#include <map>

#include "host/unicode/character.hpp"
#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {
namespace {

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

/// The characters of a script that are read side by side. Two collide when one has lost what sets
/// it apart, as Л its foot or Q its tail. The shape then belongs to the plainer, so they are listed
/// from the plainest on, and each gives way to those before it.
const std::u32string& alphabet_of(char32_t character) {
  static const std::u32string digits = U"7410235698";
  static const std::map<std::string, std::u32string> alphabets = {
      {"Latin", U"|ILTOCUVHFEPNXYZJDSAKMWRBGQ" + digits + U"locuvnhrxzijsebdpqakmwyftg" +
                    U".,-+:'/()!?=<>\"%*#&;[]_$@\\^`{}~"},
      {"Greek", digits + U"ΙΓΤΠΟΛΗΕΡΧΥΝΖΑΔΚΜΣΞΒΘΦΨΩ" + U"ιουνηπτρχεκλγμασςδβθζξφψω"},
      {"Cyrillic", digits + U"ГТПОСНЕРХЬШЦЧУКИМАЭЗВБЛДЪЫЩЖФЮЯ" +
                       U"гтпоснерхьшцчукимаэзвблдъыщжфюя" + U"ЋЂЊЉћђњљ"},
      {"Katakana", unaccented(from_to(U'ァ', U'ン'))},
      {"Hiragana", unaccented(from_to(U'ぁ', U'ん'))}};
  static const std::u32string none;
  const auto found = alphabets.find(is_ascii(character) ? "Latin" : script_name(character));
  return found != alphabets.end() ? found->second : none;
}

/// The small base letter. Squeezed under an accent, l is the same stem as i.
char32_t family_of(char32_t character) {
  const char32_t small = lower_case(base_of(character));
  return small == U'l' ? U'i' : small;
}

/// The accented letters in everyday use, by their small base letter. Small ones are read most, so
/// they come before their capitals.
std::map<char32_t, std::u32string> accented_families() {
  std::map<char32_t, std::u32string> families;
  for (std::u32string block : {from_to(U'À', U'ž'), from_to(U'Ά', U'ώ'), from_to(U'Ѐ', U'ў'),
                               from_to(U'Ạ', U'ỹ'), from_to(U'が', U'ヴ')}) {
    std::stable_partition(block.begin(), block.end(),
                          [](char32_t each) { return !is_upper_case(each); });
    // A breve has the dots of a caron, which is far more common on the letters that take both.
    std::stable_partition(block.begin(), block.end(),
                          [](char32_t each) { return decomposed(each).back() != U'\u0306'; });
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
  if (is_lower_case(character)) return Role::small;
  if (is_decimal_digit(character)) return Role::digit;
  if (is_symbol(character)) return Role::symbol;
  if (!is_letter(character)) return Role::punctuation;
  if (is_upper_case(character) || lower_case(character) != character) return Role::capital;
  const bool east_asian = is_half_width(character) || terminal_width(to_utf8(character)) > 1;
  return east_asian ? Role::syllable : Role::punctuation;
}

char32_t base_of(char32_t character) { return decomposed(character).front(); }

Accents accents_of(char32_t character) {
  Accents accents;
  for (const char32_t mark : decomposed(character).substr(1)) {
    if (is_mark_above(mark)) accents.above += mark;
    accents.below |= is_mark_below(mark);
    accents.beside |= !is_mark_above(mark) && !is_mark_below(mark);
  }
  return accents;
}

std::u32string rivals_of(char32_t character) {
  const char32_t base = base_of(character);
  if (base == character) {
    std::u32string rivals = those_before(character, alphabet_of(character));
    const char32_t capital = upper_case(character);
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
