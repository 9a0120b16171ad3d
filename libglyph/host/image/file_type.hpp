// Telling the type of a file by its first bytes.
#pragma once

#include <lcdglyph/error.hpp>
#include <string_view>

namespace lcdglyph::detail {

struct FileType {
  enum class Kind { unknown, picture, font, other };

  Kind kind = Kind::unknown;     ///< `picture` and `font` are only those that can be read.
  std::string_view name = {};    ///< "PNG", "TrueType". Empty for `other`.
  std::string_view phrase = {};  ///< "a PNG picture".
  std::string_view advice = {};  ///< What to do with one that cannot be read.
};

FileType file_type(std::string_view bytes);

/// Throws "this is a ZIP archive, not a font; unpack it first", where `wanted` is "a font".
[[noreturn]] void refuse_file_type(const FileType& type, std::string_view wanted,
                                   const Place& file);

}  // namespace lcdglyph::detail
