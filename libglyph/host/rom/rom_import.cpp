#include "host/rom/rom_import.hpp"

#include "host/rom/rom_art.hpp"

namespace lcdglyph::detail {

ImportedRom import_rom(const std::filesystem::path& path, const ImportOptions& options) {
  return {parse_rom_art(read_text(path, options.encoding))};
}

}  // namespace lcdglyph::detail
