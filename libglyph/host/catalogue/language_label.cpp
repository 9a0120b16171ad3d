#include "host/catalogue/language_label.hpp"

#include <fmt/core.h>
#include <unicode/locid.h>
#include <unicode/region.h>
#include <unicode/uchar.h>

#include <algorithm>

#include "host/base/names.hpp"
#include "host/base/source.hpp"
#include "host/base/unicode.hpp"
#include "host/charset/language.hpp"

namespace lcdglyph::detail {
namespace {

bool is_script_or_region(std::string_view subtag) {
  const std::string code(subtag);
  if (u_getPropertyValueEnum(UCHAR_SCRIPT, code.c_str()) != UCHAR_INVALID_CODE) return true;
  UErrorCode status = U_ZERO_ERROR;
  return code.size() <= 3 &&
         icu::Region::getInstance(icu::Locale("und", code.c_str()).getCountry(), status) != nullptr;
}

/// A code or an English name, in lower case. `language_tag` would pass over a last word that it
/// does not know.
std::optional<std::string> plain_language(std::string_view label) {
  if (label.empty() ||
      label.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-_@. ") != std::string::npos) {
    return std::nullopt;
  }
  const std::size_t dot = label.find('.');
  if (dot != std::string_view::npos && !label.substr(dot).starts_with(".utf")) return std::nullopt;
  const auto subtags = split_words(label.substr(0, label.find_first_of(".@")), "-_");
  if (subtags.empty() || !std::all_of(subtags.begin() + 1, subtags.end(), is_script_or_region)) {
    return std::nullopt;
  }
  try {
    return language_tag(label);
  } catch (const Error&) {
    return std::nullopt;
  }
}

/// Without case or accents: "Čeština" gives "cestina".
std::string folded(std::string_view text) {
  std::string plain;
  for (const char32_t each : to_utf32(nfd(text))) {
    if (u_charType(each) != U_NON_SPACING_MARK) plain += to_utf8(u_tolower(each));
  }
  return plain;
}

/// Whether the words may stand before "(tag)": they name the language in English or in itself, or
/// say only that this is text.
bool introduces(std::string_view words, const std::string& tag) {
  const std::string label = folded(words);
  for (const std::string_view neutral : {"", "text", "string", "translation", "source", "target"}) {
    if (label == neutral) return true;
  }
  const icu::Locale locale(tag.c_str());
  if (label == locale.getLanguage()) return true;
  std::string names;
  for (const icu::Locale& reader : {icu::Locale::getEnglish(), locale}) {
    icu::UnicodeString name;
    locale.getDisplayLanguage(reader, name).append(u' ').toUTF8String(names);
  }
  names = folded(names);
  return std::ranges::any_of(split_words(names), [&](std::string_view word) {
    return label.find(word) != std::string::npos;
  });
}

}  // namespace

std::optional<std::string> labelled_language(std::string_view label) {
  const std::string lower = ascii_lower(trim(label));
  const std::string_view whole = lower;
  const std::size_t open = whole.rfind('(');
  if (open == std::string_view::npos || !whole.ends_with(')')) return plain_language(whole);
  auto inner = plain_language(trim(whole.substr(open + 1, whole.size() - open - 2)));
  if (inner && introduces(trim(whole.substr(0, open)), *inner)) return inner;
  return plain_language(trim(whole.substr(0, whole.find('('))));
}

std::string language_advice(std::string_view label) {
  const std::optional<std::string> meant = meant_language(trim(label));
  return meant ? "; did you mean \"" + *meant + "\"?" : "";
}

std::optional<Diagnostic> doubt_about(std::string_view label, const Place& place) {
  constexpr std::pair<std::string_view, std::string_view> everyday_words[] = {
      {"id", "Indonesian"}, {"cat", "Catalan"}, {"to", "Tongan"}};
  for (const auto& [word, language] : everyday_words) {
    if (ascii_lower(trim(label)) != word) continue;
    return Diagnostic{Severity::warning, place,
                      fmt::format("{0} is read as the language {1}; write \"{1}\" if that is meant",
                                  in_quotes(trim(label)), language)};
  }
  return std::nullopt;
}

bool is_numeral(std::string_view text) {
  return text.find_first_of("0123456789") != std::string_view::npos &&
         text.find_first_not_of("0123456789.,-#) ") == std::string_view::npos;
}

}  // namespace lcdglyph::detail
