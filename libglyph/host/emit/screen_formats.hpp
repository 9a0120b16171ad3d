// The output formats of `encode`.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "host/text/screen_encoding.hpp"

namespace lcdglyph::detail {

struct ScreenFormat {
  std::string_view name;
  /// Appends one screen, the `number`th from 1.
  void (*write)(const EncodedScreen& screen, std::size_t number, std::string& out);
};

/// The default comes first.
std::span<const ScreenFormat> screen_formats();

}  // namespace lcdglyph::detail
