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

/// A line a row. Takes `A8 70`, `a870`, `0xA8,`, `\xA8`, `A8h`, `$A8` and `A8:70`, with C comments,
/// and all that `encode` prints as hex. An initialiser, or a string with escapes, is read as C
/// reads it. The bytes in a dump by `xxd` or `hexdump -C` are split as by `split_raw_rows`.
std::vector<CodeRow> parse_hex_rows(const Source& source, int columns = 0);

/// The reverse of the format "raw": rows of `columns` bytes, or with 0, up to each line feed.
std::vector<CodeRow> split_raw_rows(const std::string& name, std::string_view bytes, int columns);

}  // namespace lcdglyph::detail
