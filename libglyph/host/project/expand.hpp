// A project's icons and strings within other text.
#pragma once

#include <string>
#include <string_view>

#include "host/project/project.hpp"

namespace lcdglyph::detail {

/// Replaces each {name} by the icon of that name, or by the string in the language with that tag;
/// a string that has no translation there is in the source language.
Rewritten expand_project_names(std::string_view text, const Project& project,
                               const std::string& language);

}  // namespace lcdglyph::detail
