// {name} in a text: an icon, or on a screen also a string.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "host/base/source.hpp"

namespace lcdglyph::detail {

/// What a name stands for, if anything. `escaped` is set for {{name}}.
using NameLookup = std::function<std::optional<std::string>(std::string_view name, bool escaped)>;

/// Replaces each {name} that `lookup` knows, and makes {name} of {{name}}. All other braces are
/// text, so that a catalogue which merely holds some needs no escapes.
Rewritten expand_names(std::string_view text, const NameLookup& lookup);

}  // namespace lcdglyph::detail
