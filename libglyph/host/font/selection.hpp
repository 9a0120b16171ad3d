// Which characters the user asks of a font.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace lcdglyph::detail {

/// The characters of a text, less those that only steer it: line ends, joiners, variation marks.
std::u32string drawn_characters(std::string_view text);

/// Reads "U+0410-044F", "0x20..0x7E" or "2190", or several with commas between. Leaves out controls
/// and code points that Unicode has not assigned. Nothing if it is not a range.
std::optional<std::u32string> parse_ranges(std::string_view text);

/// Each character once, where it first comes.
std::u32string without_repeats(std::u32string characters);

}  // namespace lcdglyph::detail
