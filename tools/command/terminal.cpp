#include "terminal.hpp"

#include <fmt/core.h>

#include <utility>

#include "host/base/error.hpp"
#include "host/system/process.hpp"

namespace lcdglyph::detail {
namespace {

bool progress_is_showing = false;

}  // namespace

void report(const Diagnostics& diagnostics) {
  if (std::exchange(progress_is_showing, false)) write_message("\r\x1B[K");
  for (const Diagnostic& diagnostic : diagnostics) {
    write_message(diagnostic_line(diagnostic, wants_colour(stderr)) + '\n');
  }
}

void Progress::operator()(std::size_t done, std::size_t total) {
  if (Clock::now() < next_) return;
  next_ = Clock::now() + interval;
  if (!can_redraw(stderr)) return;
  const std::string of_total = total > 0 ? fmt::format(" of {}", total) : "";
  write_message(fmt::format("\r{}{} {}", done, of_total, unit_));
  progress_is_showing = true;
}

}  // namespace lcdglyph::detail
