#include "terminal.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cstdlib>
#include <string_view>
#include <utility>

namespace lcdglyph::detail {
namespace {

bool progress_is_showing = false;

void erase_progress() {
  if (std::exchange(progress_is_showing, false)) std::fputs("\r\x1B[K", stderr);
}

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

}  // namespace

bool is_terminal(std::FILE* stream) { return ::isatty(::fileno(stream)) != 0; }

bool wants_colour(std::FILE* stream) {
  return is_terminal(stream) && environment("NO_COLOR").empty() && environment("TERM") != "dumb";
}

void report(const Diagnostic& diagnostic) {
  erase_progress();
  std::string line = to_string(diagnostic) + '\n';
  if (wants_colour(stderr)) {
    const bool is_error = diagnostic.severity == Severity::error;
    const std::string label = is_error ? " error:" : " warning:";
    line.replace(line.find(label), label.size(),
                 fmt::format("\x1B[1;{}m{}\x1B[0m", is_error ? 31 : 35, label));
  }
  std::fputs(line.c_str(), stderr);
}

bool report(const Diagnostics& diagnostics) {
  bool passed = true;
  for (const Diagnostic& diagnostic : diagnostics) {
    report(diagnostic);
    passed = passed && diagnostic.severity != Severity::error;
  }
  return passed;
}

Progress::~Progress() { erase_progress(); }

void Progress::update(std::size_t done, std::size_t total) {
  if (Clock::now() < next_) return;
  next_ = Clock::now() + std::chrono::milliseconds(100);
  if (!is_terminal(stderr) || environment("TERM") == "dumb") return;
  const std::string of_total = total > 0 ? fmt::format(" of {}", total) : "";
  std::fputs(fmt::format("\r{}{} {}", done, of_total, unit_).c_str(), stderr);
  progress_is_showing = true;
}

}  // namespace lcdglyph::detail
