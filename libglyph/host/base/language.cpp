#include "host/base/language.hpp"

#include <set>
#include <span>

#include "host/base/data.hpp"
#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/unicode/locale.hpp"

namespace lcdglyph::detail {
namespace {

std::optional<std::string> meant_language(const std::string& typed) {
  // People often give the country's code for its language: "cz", "jp", "ua".
  const std::string of_country = language_of_country(typed);
  std::vector<std::string> names;
  for (const auto& [name, code] : language_codes()) {
    if (code == of_country) return code;
    names.push_back(name);
  }
  // Any word of three or four letters is near to some language's name.
  return typed.size() >= 5 ? nearest_name(typed, names) : std::nullopt;
}

/// Without the encoding and the modifier of a POSIX locale.
std::string bare_name(std::string_view language) {
  return ascii_lower(trim(language.substr(0, language.find_first_of(".@"))));
}

}  // namespace

std::optional<std::string> find_language(std::string_view language) {
  const std::string name = bare_name(language);
  const bool latin = ascii_lower(trim(language)).ends_with("@latin");
  if (auto tag = canonical_tag(name, latin ? "Latn" : "")) return tag;
  const auto named = language_codes().find(name);
  return named != language_codes().end() ? std::optional(named->second) : std::nullopt;
}

std::string language_tag(std::string_view language, const Place& named_at) {
  if (const auto tag = find_language(language)) return *tag;
  const std::string advice = language_advice(language);
  throw Error(named_at, "unknown language " + in_quotes(language) +
                            (advice.empty() ? "; give a code such as \"pl\"" : advice));
}

std::string_view primary_language(std::string_view tag) { return tag.substr(0, tag.find('-')); }

std::string language_advice(std::string_view typed) {
  const std::optional<std::string> meant = meant_language(bare_name(typed));
  return meant ? "; did you mean \"" + *meant + "\"?" : "";
}

std::u32string everyday_characters(const std::string& tag) {
  std::u32string all = alphabet(tag) + quotation_marks(tag);
  for (char32_t ascii = U' '; ascii <= U'~'; ++ascii) all += ascii;
  const Source source = data_file("languages.txt");
  for (const std::string_view line : split_lines(source.text)) {
    const auto fields = split_fields(line);
    if (fields.empty() || (fields[0] != "all" && fields[0] != primary_language(tag))) continue;
    for (const std::string_view field : std::span(fields).subspan(1)) all += to_utf32(field);
  }
  const std::set<char32_t> sorted(all.begin(), all.end());
  return {sorted.begin(), sorted.end()};
}

}  // namespace lcdglyph::detail
