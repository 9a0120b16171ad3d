// The output formats of `encode`.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "host/base/output_format.hpp"
#include "host/text/screen_encoding.hpp"

namespace lcdglyph::detail {

struct ScreenFormat : OutputFormat {
  /// Appends one screen, the `number`th from 1.
  void (*write)(const EncodedScreen& screen, std::size_t number, std::string& out);
};

std::span<const ScreenFormat> screen_formats();

}  // namespace lcdglyph::detail
