// Whether the label of a column or of a key names a language. Most short words are some language's
// code, so this asks more of a label than `language_tag` does.
#pragma once

#include <lcdglyph/error.hpp>
#include <optional>
#include <string>
#include <string_view>

namespace lcdglyph::detail {

/// In ISO 639.
constexpr std::size_t longest_language_code = 3;

/// The tag for "pl", "pt_BR", "Polish", "Polski (pl)" or "English (UK)", but none for "de_note" or
/// "Status (de)".
std::optional<std::string> labelled_language(std::string_view label);

/// The same for a code of two letters only, with or without its region: nearly every word of three
/// is some language's code.
std::optional<std::string> coded_language(std::string_view label);

/// A warning if the label of this language more often means something else, as "id" does.
std::optional<Diagnostic> doubt_about(std::string_view label, const Place& place);

/// Whether a text is a number such as "12" or "1.2.", which is in no language.
bool is_numeral(std::string_view text);

}  // namespace lcdglyph::detail
