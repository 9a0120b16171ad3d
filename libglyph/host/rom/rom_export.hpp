// A ROM in the formats that other programs read.
#pragma once

#include <string>
#include <vector>

#include "host/rom/rom.hpp"

namespace lcdglyph::detail {

/// The default comes first.
std::vector<std::string> rom_format_names();

std::string export_rom(const Rom& rom, std::string_view format);

}  // namespace lcdglyph::detail
