#include "host/unicode/japanese.hpp"

#include <algorithm>

#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::u32string_view combining_marks = U"\u3099\u309A";
constexpr std::u32string_view spacing_marks = U"゛゜";

}  // namespace

bool is_han(char32_t character) {
  return character >= U'々' && (character == U'〆' || script_name(character) == "Han");
}

bool has_han(std::string_view text) { return std::ranges::any_of(to_utf32(text), is_han); }
bool is_hiragana(char32_t character) { return as_katakana(character) != character; }

bool is_kana(char32_t character) {
  return is_hiragana(character) || usual_form(character) == U'ー' ||
         script_name(character) == "Katakana";
}

char32_t as_katakana(char32_t character) {
  return character >= U'ぁ' && character <= U'ゖ' ? character + (U'ァ' - U'ぁ') : character;
}

std::optional<char32_t> half_width_form(char32_t character) {
  if (character < U'、' || character > U'ー') return std::nullopt;
  for (char32_t form = U'｡'; form <= U'ﾟ'; ++form) {
    if (usual_form(form) == character) return form;
  }
  return std::nullopt;
}

std::optional<Split> unvoiced(char32_t kana) {
  const std::u32string parts = decomposed(kana);
  const std::size_t mark = combining_marks.find(parts.back());
  if (parts.size() != 2 || mark == std::u32string_view::npos) return std::nullopt;
  return Split{parts.front(), spacing_marks[mark]};
}

std::optional<char32_t> voiced(Split parts) {
  const std::size_t mark = spacing_marks.find(parts.mark);
  if (mark == std::u32string_view::npos) return std::nullopt;
  const std::string kana = nfc(to_utf8(std::u32string{parts.base, combining_marks[mark]}));
  return length(kana) == 1 ? std::optional(first_character(kana)) : std::nullopt;
}

}  // namespace lcdglyph::detail
