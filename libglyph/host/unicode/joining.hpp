// The shapes that Arabic letters take from their neighbours.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace lcdglyph::detail {

/// Each letter in its presentation form: isolated, initial, medial or final. What has no such form
/// stays as it is, and so do marks and joiners.
std::u32string joined(std::u32string_view word);

/// The one glyph for a form of lam and the form of alef after it, if that is what they are.
std::optional<char32_t> lam_alef(char32_t first, char32_t second);

/// The letters that a presentation form stands for. Anything else stands for itself.
std::u32string unjoined(char32_t form);

/// The same where that is one letter, and otherwise the form itself.
char32_t plain_letter(char32_t form);

/// A letter that cannot be drawn as it is, as its shape depends on its neighbours.
bool is_joining(char32_t character);

}  // namespace lcdglyph::detail
