// Matching what people type against the names that exist.
#pragma once

#include <cstdint>
#include <lcdglyph/cell.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lcdglyph::detail {

/// Lower-cases A to Z and nothing else, whatever the locale.
std::string ascii_lower(std::string_view text);

/// A whole decimal number that fills the text.
std::optional<int> parse_int(std::string_view text);

/// The same in hex, without a prefix.
std::optional<std::uint32_t> parse_hex(std::string_view text);

/// The known name that `typed` is most likely a slip for, if any is near.
std::optional<std::string> nearest_name(std::string_view typed,
                                        const std::vector<std::string>& known);

/// `unknown ROM "a0"; did you mean "a00"?`, or with the known names when none is near.
std::string unknown_name(std::string_view kind, std::string_view typed,
                         const std::vector<std::string>& known);

std::string join(const std::vector<std::string>& words, std::string_view separator = ", ");

/// "5x8" or "5x10".
std::string cell_name(Cell cell);

/// Reads "5x8" or "5x10", in either case. Datasheets also call the latter "5x11".
std::optional<Cell> parse_cell(std::string_view name);

}  // namespace lcdglyph::detail
