// Languages, as people name them.
#pragma once

#include <lcdglyph/error.hpp>
#include <optional>
#include <string>
#include <string_view>

namespace lcdglyph::detail {

/// The usual tag of a language that is given as "PL", "pl_PL.UTF-8", "sr-latn" or "Polish".
std::optional<std::string> find_language(std::string_view language);

/// The same, but throws if there is no such language.
std::string language_tag(std::string_view language, const Place& named_at = {});

/// "sr" for "sr-Latn".
std::string_view primary_language(std::string_view tag);

/// `; did you mean "cs"?` for what is a slip for a language, as "cz" is; or else nothing.
std::string language_advice(std::string_view typed);

/// All that ordinary text needs in the language with this tag: the alphabet, ASCII, its quotation
/// marks and a few signs.
std::u32string everyday_characters(const std::string& tag);

}  // namespace lcdglyph::detail
