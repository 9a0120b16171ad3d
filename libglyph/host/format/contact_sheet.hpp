// A picture of patterns with their names, which reads back exactly.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "host/image/picture.hpp"
#include "host/pattern/pattern.hpp"

namespace lcdglyph::detail {

namespace limits {
constexpr std::size_t sheet_patterns = 4096;
}

/// A PNG file with at most `columns` patterns to a row. The names are also in a text chunk.
std::string to_contact_sheet(const Patterns& patterns, int columns);

/// The patterns, if the picture is such a sheet. The dots come from the pixels, so a sheet can be
/// edited in a paint program; if that drops the text chunk from `file_bytes`, they are numbered.
std::optional<Patterns> from_contact_sheet(const Picture& picture, std::string_view file_bytes);

}  // namespace lcdglyph::detail
