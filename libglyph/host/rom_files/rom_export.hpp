// A ROM in the formats that other programs read.
#pragma once

#include <span>

#include "host/base/output_format.hpp"
#include "host/rom/rom.hpp"

namespace lcdglyph::detail {

struct RomFormat : OutputFormat {
  std::string (*write)(const Rom&);
};

std::span<const RomFormat> rom_formats();

}  // namespace lcdglyph::detail
