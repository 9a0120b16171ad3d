// The Unicode bidirectional algorithm: in what order mixed text stands on a row.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace lcdglyph::detail {

/// A letter or a sign of Hebrew, Arabic or the like, or the right-to-left mark.
bool is_right_to_left(char32_t character);

/// A character that only steers the order, such as a direction mark or an override.
bool is_bidi_control(char32_t character);

bool is_right_to_left_language(const std::string& tag);

/// Whether the first character that has a direction of its own runs right to left.
bool starts_right_to_left(std::u32string_view paragraph);

/// For each character, how deeply it is embedded. At an odd level it runs right to left.
std::vector<std::uint8_t> bidi_levels(std::u32string_view paragraph, bool right_to_left);

/// The indices of one row's characters, from left to right.
std::vector<std::int32_t> visual_order(std::span<const std::uint8_t> levels);

}  // namespace lcdglyph::detail
