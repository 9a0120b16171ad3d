#include "host/unicode/transliterator.hpp"

#include <unicode/translit.h>

#include <algorithm>

#include "host/unicode/character.hpp"
#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {

struct Transliterator::Rules {
  explicit Rules(const std::string& id) {
    UErrorCode status = U_ZERO_ERROR;
    transform.reset(icu::Transliterator::createInstance(id.c_str(), UTRANS_FORWARD, status));
  }

  std::unique_ptr<icu::Transliterator> transform;  ///< Null if ICU has none.
};

std::u32string Transliterator::to_ascii(std::u32string_view word, const std::string& script) {
  std::shared_ptr<const Rules>& rules = by_script_[script];
  if (!rules) {
    rules = std::make_shared<Rules>((script == "Latin" ? "" : script + "-Latin; ") + "Latin-ASCII");
  }
  if (!rules->transform) return std::u32string(word);
  icu::UnicodeString text = icu::UnicodeString::fromUTF8(to_utf8(word));
  rules->transform->transliterate(text);
  std::string bytes;
  std::u32string spelling = to_utf32(text.toUTF8String(bytes));
  std::erase(spelling, U'~');  // ICU's mark on a small kana.
  std::ranges::replace_if(
      spelling, [](char32_t each) { return each >= U'ʹ' && each <= U'ʿ'; }, U'\'');
  // What is left of tones, vowel lengths and joiners.
  std::erase_if(spelling, [](char32_t each) { return is_zero_width(each) || each == U'ⁿ'; });
  return spelling;
}

}  // namespace lcdglyph::detail
