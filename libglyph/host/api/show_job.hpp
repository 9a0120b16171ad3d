// Showing a stream of screens on a real module.
#pragma once

#include <lcdglyph/host/show.hpp>

#include "host/api/text_job.hpp"

namespace lcdglyph::detail {

/// Shows each screen as soon as its last line has arrived, until the first error. False if there
/// was one.
bool show_job(const TextJob& job, const host::Connection& connection);

}  // namespace lcdglyph::detail
