// Pictures of screens, one below the other.
#pragma once

#include <span>
#include <string>

#include "host/base/output_format.hpp"
#include "host/image/picture.hpp"
#include "host/text/rendered_screen.hpp"

namespace lcdglyph::detail {

Picture screens_picture(std::span<const RenderedScreen> screens);
std::string screens_svg(std::span<const RenderedScreen> screens);

struct PictureFormat : OutputFormat {
  std::string (*write)(std::span<const RenderedScreen>);
};

/// "text" and "ansi" for a terminal, "png" and "svg".
std::span<const PictureFormat> picture_formats();

}  // namespace lcdglyph::detail
