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
  if (std::exchange(progress_is_showing, false)) std::fputs("\r\x1B[K", stderr);
  for (const Diagnostic& diagnostic : diagnostics) {
    std::fputs((diagnostic_line(diagnostic, wants_colour(stderr)) + '\n').c_str(), stderr);
  }
}

void Progress::operator()(std::size_t done, std::size_t total) {
  if (Clock::now() < next_) return;
  next_ = Clock::now() + std::chrono::milliseconds(100);
  if (!can_redraw(stderr)) return;
  const std::string of_total = total > 0 ? fmt::format(" of {}", total) : "";
  std::fputs(fmt::format("\r{}{} {}", done, of_total, unit_).c_str(), stderr);
  progress_is_showing = true;
}

}  // namespace lcdglyph::detail
