// Putting a project's screens together from its strings.
#pragma once

#include <string>

#include "host/project/language_build.hpp"

namespace lcdglyph::detail {

/// What the screens' rows say besides the strings and icons that they name.
std::string screen_text(const Project& project);

/// Each screen as an item. The build's strings must be broken into rows already; a plural
/// stands in its widest form. Throws at a name that is neither a string nor an icon.
std::vector<CheckedItem> assemble_screens(const LanguageBuild& build, const Project& project);

}  // namespace lcdglyph::detail
