// What options may be given as, for help and for shell completion.
#pragma once

#include "host/base/output_format.hpp"

namespace lcdglyph::detail::choices {

OutputFormats screen_formats();
OutputFormats picture_formats();
OutputFormats pattern_formats();
OutputFormats rom_formats();
OutputFormats header_formats();
OutputFormats report_formats();

std::vector<std::string> glass_colours();
std::vector<std::string> module_names();
std::vector<std::string> charsets();

/// In the order of `Case`.
std::vector<std::string> letter_cases();

}  // namespace lcdglyph::detail::choices
