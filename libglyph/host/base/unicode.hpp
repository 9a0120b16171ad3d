// Code points, their spellings and their names.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace lcdglyph::detail {

/// A broken sequence becomes U+FFFD.
std::u32string to_utf32(std::string_view text);
std::string to_utf8(std::u32string_view text);
std::string to_utf8(char32_t character);

/// Code points in valid UTF-8.
std::size_t length(std::string_view text);

/// Columns that the text takes in a terminal: two for a wide character, none for a mark.
std::size_t terminal_width(std::string_view text);

/// The offset of the first byte that is not valid UTF-8, or the size.
std::size_t valid_utf8_prefix(std::string_view bytes);

/// The offset at which more than `most` combining marks have stood in a row, or the size.
std::size_t end_of_few_marks(std::string_view text, std::size_t most);

std::string nfc(std::string_view text);
std::string nfd(std::string_view text);
std::string nfkc(std::string_view text);

/// "U+0416".
std::string code_point_name(char32_t character);

/// Reads "U+0416", in either case. Surrogates and values past U+10FFFF are not characters.
std::optional<char32_t> parse_code_point(std::string_view name);

/// Reads a character written as itself or as "U+0416".
std::optional<char32_t> parse_character(std::string_view word);

/// Whether the character shows on its own: not a control, a space, a mark or unassigned.
bool is_visible(char32_t character);

/// "U+0416 Ж" for messages and comments; only the number for what is not visible.
std::string describe(char32_t character);

/// The text with controls and direction overrides spelt out, so that it stays on one line.
std::string printable(std::string_view text);

/// The text in quotation marks, cut short if it is long.
std::string in_quotes(std::string_view text);

}  // namespace lcdglyph::detail
