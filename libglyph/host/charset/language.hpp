// What a language is written with.
#pragma once

#include <lcdglyph/error.hpp>
#include <optional>
#include <string>
#include <string_view>

namespace lcdglyph::detail {

/// The usual tag of a language that is given as "PL", "pl_PL.UTF-8", "sr-latn" or "Polish".
/// Throws if there is no such language.
std::string language_tag(std::string_view language, const Place& named_at = {});

/// What an unknown language is most likely a slip for: "cs" for "cz", "polish" for "polsih".
std::optional<std::string> meant_language(std::string_view typed);

/// Its letters in both cases, sorted. Han and Hangul are left out: no cell can hold them.
std::u32string alphabet(std::string_view language, const Place& named_at = {});

/// All that its ordinary text needs: the alphabet, ASCII, its quotation marks and a few signs.
std::u32string everyday_characters(std::string_view language, const Place& named_at = {});

}  // namespace lcdglyph::detail
