// Making a ROM from the files in which people have one.
#pragma once

#include <filesystem>
#include <optional>

#include "host/rom/rom.hpp"

namespace lcdglyph::detail {

/// Bytes for each code in an emulator's dump.
constexpr int dump_stride = 16;

struct ImportOptions {
  std::optional<Rom> like;  ///< The ROM whose characters these are. If absent, they are recognised.
  Encoding encoding;
};

struct ImportedRom {
  Rom rom;
  Diagnostics warnings;
};

/// Reads a ROM file, a dump, a BDF font or a picture of 16 by 16 cells.
ImportedRom import_rom(const std::filesystem::path& path, const ImportOptions& options = {});

}  // namespace lcdglyph::detail
