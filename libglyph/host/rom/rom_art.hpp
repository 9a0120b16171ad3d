// The ROM file: text art whose drawings are named by code and character.
//
//     rom-format: 1
//     title: Japanese
//     cgram: 00-0F
//     also: DF=°
//
//     41=A   7B
//     .###.  #.###
//     ...
#pragma once

#include "host/base/source.hpp"
#include "host/rom/rom.hpp"

namespace lcdglyph::detail {

/// The ROM is named after the file. Codes that are not drawn are blank.
Rom parse_rom_art(const Source& source);

std::string rom_art(const Rom& rom);

}  // namespace lcdglyph::detail
