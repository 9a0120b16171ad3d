// A ROM as an option names it.
#pragma once

#include <lcdglyph/host/rom.hpp>

namespace lcdglyph::detail {

/// A built-in ROM by its name, or else one from a file.
host::Result<host::Rom> find_rom(const std::string& name_or_path, const host::Context& context);

}  // namespace lcdglyph::detail
