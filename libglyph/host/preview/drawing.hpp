// Pictures of modules, one below the other.
#pragma once

#include <span>
#include <string>

#include "host/preview/glass.hpp"

namespace lcdglyph::detail {

Picture glass_picture(std::span<const Glass> modules);

/// An <svg> element, which stands as a file or inside HTML.
std::string glass_svg(std::span<const Glass> modules);

}  // namespace lcdglyph::detail
