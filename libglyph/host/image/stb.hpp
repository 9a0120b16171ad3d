// The codecs of stb, which only stb.cpp compiles.
#pragma once

#include "host/image/container.hpp"
#include "host/image/picture.hpp"

namespace lcdglyph::detail {

/// Decodes a file that has passed inspection, in no more memory than its header calls for.
/// `type` is for the error.
Picture stb_decode(std::string_view bytes, const PictureHeader& header, std::string_view type,
                   const Place& file);

}  // namespace lcdglyph::detail
