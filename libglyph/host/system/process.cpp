#include "host/system/process.hpp"

#include <unistd.h>

#include <csignal>
#include <cstdlib>
#include <string_view>

namespace lcdglyph::detail {
namespace {

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

}  // namespace

bool is_terminal(std::FILE* stream) { return ::isatty(::fileno(stream)) != 0; }
bool can_redraw(std::FILE* stream) { return is_terminal(stream) && environment("TERM") != "dumb"; }
bool wants_colour(std::FILE* stream) {
  return can_redraw(stream) && environment("NO_COLOR").empty();
}

void catch_ending_signals(void (*handler)(int signal)) {
  for (const int signal : {SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM}) {
    if (std::signal(signal, handler) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
  std::signal(SIGXFSZ, SIG_IGN);  // The write then fails, and says why.
}

void end_by_signal(int signal) {
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace lcdglyph::detail
