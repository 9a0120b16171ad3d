#include "host/api/display.hpp"

#include "host/api/context.hpp"
#include "host/api/find_rom.hpp"
#include "host/base/error.hpp"

namespace lcdglyph::detail {

Display find_display(const host::Display& described, const host::Context& context,
                     Diagnostics& warnings) {
  Display display;
  if (!described.module.empty()) {
    display = display_of(find_module(described.module));
  } else if (described.custom_rom) {
    display.rom = RomAccess::contents(*described.custom_rom);
  } else {
    const auto [rom, doubts] = find_rom(described.rom, context);
    display.rom = RomAccess::contents(rom);
    warnings.insert(warnings.end(), doubts.begin(), doubts.end());
  }
  display.cell = described.cell;
  try {
    if (!display.size && !described.size.empty()) display.size = parse_size(described.size);
    check_cell(display);
  } catch (const Error& error) {
    throw UsageError(error.diagnostic().message);
  }
  return display;
}

}  // namespace lcdglyph::detail
