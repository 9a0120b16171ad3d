#include "host/unicode/locale.hpp"

#include <unicode/locid.h>
#include <unicode/region.h>
#include <unicode/uchar.h>
#include <unicode/ulocdata.h>
#include <unicode/uniset.h>
#include <unicode/usetiter.h>

#include <set>
#include <span>

#include "host/unicode/character.hpp"
#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {
namespace {

std::span<const icu::Locale> known_locales() {
  std::int32_t count = 0;
  const icu::Locale* locales = icu::Locale::getAvailableLocales(count);
  return {locales, static_cast<std::size_t>(count)};
}

icu::Locale locale_of(const std::string& tag) {
  UErrorCode status = U_ZERO_ERROR;
  return icu::Locale::forLanguageTag(tag, status);
}

icu::LocalULocaleDataPointer locale_data(const std::string& tag) {
  UErrorCode status = U_ZERO_ERROR;
  return icu::LocalULocaleDataPointer(ulocdata_open(locale_of(tag).getName(), &status));
}

icu::UnicodeSet exemplars_of(const std::string& tag) {
  UErrorCode status = U_ZERO_ERROR;
  icu::UnicodeSet exemplars;
  ulocdata_getExemplarSet(locale_data(tag).getAlias(), exemplars.toUSet(), 0, ULOCDATA_ES_STANDARD,
                          &status);
  return exemplars;
}

std::string from_icu(const icu::UnicodeString& text) {
  std::string bytes;
  return text.toUTF8String(bytes);
}

}  // namespace

std::optional<std::string> canonical_tag(const std::string& name, const std::string& script) {
  const icu::Locale locale = icu::Locale::createCanonical(name.c_str());
  std::string tag = locale.getLanguage();
  for (const icu::Locale& known : known_locales()) {
    if (tag != known.getLanguage()) continue;
    for (const std::string part :
         {script.empty() ? locale.getScript() : script.c_str(), locale.getCountry()}) {
      if (!part.empty()) tag += "-" + part;
    }
    return tag;
  }
  return std::nullopt;
}

const std::map<std::string, std::string>& language_codes() {
  static const auto codes = [] {
    std::map<std::string, std::string> found;
    for (const icu::Locale& locale : known_locales()) {
      icu::UnicodeString name;
      locale.getDisplayLanguage(icu::Locale::getEnglish(), name).toLower(icu::Locale::getRoot());
      found.emplace(from_icu(name), locale.getLanguage());
    }
    return found;
  }();
  return codes;
}

std::string language_of_country(const std::string& code) {
  UErrorCode status = U_ZERO_ERROR;
  icu::Locale locale("und", code.c_str());
  locale.addLikelySubtags(status);
  const bool found = code.size() == 2 && std::string_view(locale.getLanguage()) != "en";
  return found ? locale.getLanguage() : "";
}

bool is_script_or_region(const std::string& subtag) {
  if (u_getPropertyValueEnum(UCHAR_SCRIPT, subtag.c_str()) != UCHAR_INVALID_CODE) return true;
  UErrorCode status = U_ZERO_ERROR;
  const icu::Locale locale("und", subtag.c_str());
  return subtag.size() <= 3 && icu::Region::getInstance(locale.getCountry(), status) != nullptr;
}

std::string language_names(const std::string& tag) {
  const icu::Locale locale = locale_of(tag);
  icu::UnicodeString english;
  icu::UnicodeString own;
  return from_icu(locale.getDisplayLanguage(icu::Locale::getEnglish(), english)) + ' ' +
         from_icu(locale.getDisplayLanguage(locale, own));
}

std::u32string alphabet(const std::string& tag) {
  UErrorCode status = U_ZERO_ERROR;
  icu::UnicodeSet exemplars = exemplars_of(tag);
  exemplars.removeAll(icu::UnicodeSet(u"[[:Han:][:Hangul:]]", status));

  std::set<char32_t> letters;
  const auto add = [&](const icu::UnicodeString& text) {
    for (const char32_t each : to_utf32(from_icu(text))) letters.insert(each);
  };
  for (icu::UnicodeSetIterator each(exemplars); each.next();) {
    add(each.getString());
    if (each.isString()) continue;
    letters.insert(upper_case(each.getCodepoint()));
    // Turkish has a capital of its own for i.
    if (each.getCodepoint() == 'i') add(icu::UnicodeString(u"i").toUpper(locale_of(tag)));
  }
  std::erase_if(letters, [](char32_t letter) { return !is_visible(letter); });
  return {letters.begin(), letters.end()};
}

std::u32string vowel_signs(const std::string& tag) {
  const icu::UnicodeSet exemplars = exemplars_of(tag);
  std::u32string signs;
  for (icu::UnicodeSetIterator each(exemplars); each.next();) {
    if (!each.isString() && is_mark(each.getCodepoint()))
      signs += static_cast<char32_t>(each.getCodepoint());
  }
  return signs;
}

std::u32string quotation_marks(const std::string& tag) {
  std::string marks;
  for (const auto quote : {ULOCDATA_QUOTATION_START, ULOCDATA_QUOTATION_END}) {
    UErrorCode status = U_ZERO_ERROR;
    char16_t mark[4] = {};
    ulocdata_getDelimiter(locale_data(tag).getAlias(), quote, mark, std::size(mark) - 1, &status);
    marks += from_icu(mark);
  }
  return to_utf32(marks);
}

}  // namespace lcdglyph::detail
