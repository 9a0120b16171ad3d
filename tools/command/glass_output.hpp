// Where pictures of the glass go: the terminal, or the PNG or SVG file that -o names.
#pragma once

#include <span>

#include "command.hpp"
#include "host/preview/glass.hpp"

namespace lcdglyph::detail {

Option picture_option();

/// Whether -o asks for a picture. Throws if it names a file of no type that is drawn.
bool wants_picture(const Arguments& arguments);

void write_glass(const Arguments& arguments, std::span<const Glass> modules);

}  // namespace lcdglyph::detail
