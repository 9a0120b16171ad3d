// What the Unicode locale data say about languages.
#pragma once

#include <map>
#include <optional>
#include <string>

namespace lcdglyph::detail {

/// The usual tag for a locale name such as "pl_pl" or "sr-latn", if its language is known.
/// A `script` replaces the name's own.
std::optional<std::string> canonical_tag(const std::string& name, const std::string& script = "");

/// Language codes by their English names, in lower case.
const std::map<std::string, std::string>& language_codes();

/// The language that is usual in a country: "cs" for "cz". Empty if there is none, or English.
std::string language_of_country(const std::string& code);

bool is_script_or_region(const std::string& subtag);

/// A language's name in English and in itself, with a space between.
std::string language_names(const std::string& tag);

/// Its letters in both cases, sorted. Han and Hangul are left out: no cell can hold them.
std::u32string alphabet(const std::string& tag);

/// The marks that it writes beside its letters, as Hindi and Thai do.
std::u32string vowel_signs(const std::string& tag);

std::u32string quotation_marks(const std::string& tag);

}  // namespace lcdglyph::detail
