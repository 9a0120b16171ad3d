// Making a ROM from the files in which people have one.
#pragma once

#include "host/base/text_input.hpp"
#include "host/rom/rom.hpp"

namespace lcdglyph::detail {

struct ImportOptions {
  Encoding encoding = {};
  const Rom* like = nullptr;  ///< The ROM whose characters these are. If none, they are recognised.
  std::string like_option = {};  ///< How to give that, where it can be given.
};

/// Reads a ROM file, a dump, a BDF font or a picture of 16 by 16 cells.
Rom import_rom(const File& file, const ImportOptions& options, Diagnostics& warnings);

}  // namespace lcdglyph::detail
