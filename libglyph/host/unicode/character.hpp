// What Unicode says about one character.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lcdglyph::detail {

/// Whether the character shows on its own: not a control, a space, a mark or unassigned.
bool is_visible(char32_t character);

/// A control code, a line separator, or a format character such as a direction override.
bool is_control(char32_t character);

/// Unicode has a character there, if only for private use, and it is no control code.
bool is_printable(char32_t character);

/// It only steers the text, as a joiner or a variation selector does.
bool is_ignorable(char32_t character);

/// A combining mark of any kind.
bool is_mark(char32_t character);

/// Columns that a text takes in a terminal: two for a wide character, none for a mark.
std::size_t terminal_width(std::string_view text);

/// Takes no cell: a combining mark, a joiner, a variation selector, a soft hyphen.
bool is_zero_width(char32_t character);

/// A combining mark that a reader would see, such as an accent.
bool is_accent(char32_t character);

/// A tab, or any kind of space.
bool is_space(char32_t character);

bool is_letter(char32_t character);
bool is_lower_case(char32_t character);
bool is_upper_case(char32_t character);
bool is_half_width(char32_t character);
bool is_decimal_digit(char32_t character);

/// A mathematical or other symbol, or a character for private use, as icons are.
bool is_symbol(char32_t character);

/// Where a combining mark stands on its letter.
bool is_mark_above(char32_t mark);
bool is_mark_below(char32_t mark);

/// Its base letter and then its marks, or else itself.
std::u32string decomposed(char32_t character);

/// ( for ), and ) for (. Most characters are their own.
char32_t mirror_image(char32_t character);

/// Its script runs right to left, or its letters join or change places.
bool needs_shaping(char32_t character);

/// Its script has no spaces between words, and is not Chinese or Japanese: Thai, Lao, Khmer.
bool is_unspaced(char32_t character);

bool is_private_use(char32_t character);

/// The ASCII digit for a decimal digit of any script.
char32_t ascii_digit(char32_t digit);

/// Its script's name in English: "Latin", "Han", or "Common" for digits and signs.
std::string script_name(char32_t character);

/// The same character in its usual spelling: Ω for the ohm sign, A for Ａ, ア for ｱ.
char32_t usual_form(char32_t character);

char32_t lower_case(char32_t character);
char32_t upper_case(char32_t character);

/// A character as a plainer one and a mark.
struct Split {
  char32_t base;
  char32_t mark;
};

/// Every way to spell it so: ệ is ê with a dot, and ẹ with a circumflex. The splits that keep a
/// mark which makes a letter of its own in Vietnamese come first.
std::vector<Split> splits(char32_t character);

/// What it abbreviates or restyles, such as "TM" for ™ or "2" for ²; empty if nothing.
std::u32string plain_spelling(char32_t character);

}  // namespace lcdglyph::detail
