// The options that name a real module.
#pragma once

#include <lcdglyph/host/show.hpp>

#include "command.hpp"

namespace lcdglyph::detail {

/// `count` is that of --device.
Options device_options(Count count);
host::Connection chosen_connection(const Arguments& arguments);

}  // namespace lcdglyph::detail
