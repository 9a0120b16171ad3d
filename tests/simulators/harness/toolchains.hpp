// Building firmware as its users do. Each gives an ELF file, or throws with the compiler's words.
#pragma once

#include <filesystem>
#include <string>

#include "support/sandbox.hpp"

namespace lcdglyph::detail {

/// avr-g++ for an ATmega328P at 16 MHz, with no Arduino and with warnings as errors. It runs in
/// the sandbox, which is on the include path with the firmware and the ready-made charsets.
std::filesystem::path build_for_avr(const Sandbox& sandbox, const std::filesystem::path& source,
                                    const std::string& flags = "");

/// arduino-builder for an Uno, with both libraries unpacked from their zips, beside the stand-ins
/// in arduino/libraries. A warning that comes from ours is an error. The file lasts until the next
/// call.
std::filesystem::path build_sketch(const std::filesystem::path& sketch);

/// The path of one of the examples in those libraries.
std::filesystem::path zipped_example(const std::string& name,
                                     const std::string& library = "LcdGlyph");

}  // namespace lcdglyph::detail
