// Character codes as people paste them.
#pragma once

#include <map>
#include <vector>

#include "host/base/source.hpp"
#include "host/pattern/pattern.hpp"

namespace lcdglyph::detail {

struct CodeRow {
  Place place;
  std::vector<std::uint8_t> codes;
  /// What the slots hold, by code, from the `cgram` lines that follow the row.
  std::map<std::uint8_t, Pattern> cgram;
};

/// A line a row. Takes `A8 70`, `a870`, `0xA8,`, `\xA8`, `A8h`, `$A8` and `A8:70`, within braces or
/// quotes or not, with C comments; and all that `encode` prints as hex.
std::vector<CodeRow> parse_hex_rows(const Source& source);

/// The reverse of `encode --format raw`: rows of `columns` bytes, or with 0, up to each line feed.
std::vector<CodeRow> split_raw_rows(const std::string& name, std::string_view bytes, int columns);

}  // namespace lcdglyph::detail
