// What the command shows to people, and a program would rather work out from a `Rom`.
#pragma once

#include <lcdglyph/host/convert.hpp>
#include <lcdglyph/host/text.hpp>

namespace lcdglyph::detail {

/// The built-in ROMs and modules, one to a line.
std::string list_roms();

/// Every glyph, in a format of `preview`.
std::string show_rom(const host::Rom& rom, std::string_view format);

/// How to put a few codes on a display that tell which ROM it has.
std::string identifying_codes();

/// The same codes, in a row for a real module.
host::Frame identifying_frame();

/// Those codes on each built-in ROM, in a format of `preview`.
std::string identifying_samples(std::string_view format);

/// A picture of several cells as text art.
std::string show_tiling(const host::Tiling& tiling, const host::Rom& rom, Cell cell);

/// Lines that give the codes of a picture's cells, if the format has no room for them.
std::string unwritten_cell_codes(const host::CellCodes& codes, std::string_view format);

}  // namespace lcdglyph::detail
