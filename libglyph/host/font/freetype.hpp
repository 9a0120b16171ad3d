// An instance of the FreeType library whose memory is limited.
#pragma once

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_SYSTEM_H

#include "host/base/limits.hpp"

namespace lcdglyph::detail {

/// A small WOFF file can unpack to gigabytes, and a BDF file can claim any number of glyphs.
constexpr std::size_t font_memory_bytes = 128 * limits::mebibyte;

class FreeType {
 public:
  FreeType();
  ~FreeType();  ///< Closes its faces too.
  FreeType(const FreeType&) = delete;
  FreeType& operator=(const FreeType&) = delete;

  FT_Library library() const { return library_; }
  FT_Memory memory() { return &memory_; }

 private:
  std::size_t used_bytes_ = 0;
  FT_MemoryRec_ memory_;
  FT_Library library_ = nullptr;
};

}  // namespace lcdglyph::detail
