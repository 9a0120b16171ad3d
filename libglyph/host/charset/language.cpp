#include "host/charset/language.hpp"

#include <fmt/core.h>
#include <unicode/locid.h>
#include <unicode/ulocdata.h>
#include <unicode/uniset.h>
#include <unicode/usetiter.h>

#include <map>
#include <set>
#include <span>

#include "host/base/data.hpp"
#include "host/base/names.hpp"
#include "host/base/unicode.hpp"
#include "host/charset/character.hpp"

namespace lcdglyph::detail {
namespace {

std::span<const icu::Locale> known_locales() {
  std::int32_t count = 0;
  const icu::Locale* locales = icu::Locale::getAvailableLocales(count);
  return {locales, static_cast<std::size_t>(count)};
}

/// Language codes by their English names, in lower case.
const std::map<std::string, std::string>& language_codes() {
  static const auto codes = [] {
    std::map<std::string, std::string> found;
    for (const icu::Locale& locale : known_locales()) {
      icu::UnicodeString name;
      std::string spelt;
      locale.getDisplayLanguage(icu::Locale::getEnglish(), name).toUTF8String(spelt);
      found.emplace(ascii_lower(spelt), locale.getLanguage());
    }
    return found;
  }();
  return codes;
}

/// People often give the country's code for its language: "cz", "jp", "ua".
std::string language_of_country(const std::string& code) {
  UErrorCode status = U_ZERO_ERROR;
  icu::Locale locale("und", code.c_str());
  locale.addLikelySubtags(status);
  const bool found = code.size() == 2 && std::string_view(locale.getLanguage()) != "en";
  return found ? locale.getLanguage() : "";
}

icu::LocalULocaleDataPointer locale_data(const std::string& tag) {
  UErrorCode status = U_ZERO_ERROR;
  const icu::Locale locale = icu::Locale::forLanguageTag(tag, status);
  return icu::LocalULocaleDataPointer(ulocdata_open(locale.getName(), &status));
}

void add_characters(const icu::UnicodeString& text, std::set<char32_t>& characters) {
  std::string spelt;
  for (const char32_t each : to_utf32(text.toUTF8String(spelt))) characters.insert(each);
}

}  // namespace

std::string language_tag(std::string_view language, const Place& named_at) {
  std::string id = ascii_lower(trim(language));
  const bool latin = id.ends_with("@latin");
  id = id.substr(0, id.find_first_of(".@"));
  const icu::Locale locale = icu::Locale::createCanonical(id.c_str());
  for (const icu::Locale& known : known_locales()) {
    if (std::string_view(known.getLanguage()) != locale.getLanguage()) continue;
    std::string tag = locale.getLanguage();
    for (const std::string part : {latin ? "Latn" : locale.getScript(), locale.getCountry()}) {
      if (!part.empty()) tag += "-" + part;
    }
    return tag;
  }
  const auto named = language_codes().find(id);
  if (named != language_codes().end()) return named->second;
  const std::optional<std::string> meant = meant_language(id);
  throw Error(named_at, fmt::format("unknown language {}; {}", in_quotes(language),
                                    meant ? "did you mean \"" + *meant + "\"?"
                                          : "give a code such as \"pl\""));
}

std::optional<std::string> meant_language(std::string_view typed) {
  const std::string of_country = language_of_country(std::string(typed));
  std::vector<std::string> names;
  for (const auto& [name, code] : language_codes()) {
    if (code == of_country) return code;
    names.push_back(name);
  }
  // Any word of three or four letters is near to some language's name.
  return typed.size() >= 5 ? nearest_name(typed, names) : std::nullopt;
}

std::u32string alphabet(std::string_view language, const Place& named_at) {
  const std::string tag = language_tag(language, named_at);
  UErrorCode status = U_ZERO_ERROR;
  icu::UnicodeSet exemplars;
  ulocdata_getExemplarSet(locale_data(tag).getAlias(), exemplars.toUSet(), 0, ULOCDATA_ES_STANDARD,
                          &status);
  exemplars.removeAll(icu::UnicodeSet(u"[[:Han:][:Hangul:]]", status));

  const icu::Locale locale = icu::Locale::forLanguageTag(tag, status);
  std::set<char32_t> letters;
  for (icu::UnicodeSetIterator each(exemplars); each.next();) {
    add_characters(each.getString(), letters);
    if (each.isString()) continue;
    letters.insert(upper_case(each.getCodepoint()));
    // Turkish has a capital of its own for i.
    if (each.getCodepoint() == 'i')
      add_characters(icu::UnicodeString(u"i").toUpper(locale), letters);
  }
  std::erase_if(letters, [](char32_t letter) { return !is_visible(letter); });
  return {letters.begin(), letters.end()};
}

std::u32string everyday_characters(std::string_view language, const Place& named_at) {
  const std::string tag = language_tag(language, named_at);
  const std::u32string letters = alphabet(tag);
  std::set<char32_t> characters(letters.begin(), letters.end());
  for (char32_t ascii = U' '; ascii <= U'~'; ++ascii) characters.insert(ascii);

  const Source source = data_file("languages.txt");
  for (const std::string_view line : split_lines(source.text)) {
    const auto fields = split_fields(line);
    if (fields.empty() || (fields[0] != "all" && fields[0] != tag.substr(0, tag.find('-')))) {
      continue;
    }
    for (const std::string_view field : std::span(fields).subspan(1)) {
      for (const char32_t each : to_utf32(field)) characters.insert(each);
    }
  }
  for (const auto quote : {ULOCDATA_QUOTATION_START, ULOCDATA_QUOTATION_END}) {
    UErrorCode status = U_ZERO_ERROR;
    char16_t mark[4] = {};
    ulocdata_getDelimiter(locale_data(tag).getAlias(), quote, mark, std::size(mark) - 1, &status);
    add_characters(mark, characters);
  }
  return {characters.begin(), characters.end()};
}

}  // namespace lcdglyph::detail
