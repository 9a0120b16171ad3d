#include "host/catalogue/language_label.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "host/base/language.hpp"
#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/base/source.hpp"
#include "host/unicode/character.hpp"
#include "host/unicode/locale.hpp"

namespace lcdglyph::detail {
namespace {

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
  const auto is_known = [](std::string_view each) {
    return is_script_or_region(std::string(each));
  };
  if (subtags.empty() || !std::all_of(subtags.begin() + 1, subtags.end(), is_known)) {
    return std::nullopt;
  }
  return find_language(label);
}

/// Without case or accents: "Čeština" gives "cestina".
std::string folded(std::string_view text) {
  std::string plain;
  for (const char32_t each : to_utf32(nfd(text))) {
    if (!is_accent(each)) plain += to_utf8(lower_case(each));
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
  if (label == primary_language(tag)) return true;
  const std::string names = folded(language_names(tag));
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

std::optional<std::string> coded_language(std::string_view label) {
  if (label.substr(0, label.find_first_of("-_@")).size() != 2) return std::nullopt;
  return labelled_language(label);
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
