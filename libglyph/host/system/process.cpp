#include "host/system/process.hpp"

#include <csignal>
#include <cstdlib>

#include "host/system/os.hpp"

namespace lcdglyph::detail {
namespace {

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

}  // namespace

void write_message(std::string_view text) { os::write_all(os::standard_error, text); }

bool is_terminal(std::FILE* stream) { return os::is_terminal(::fileno(stream)); }

bool can_redraw(std::FILE* stream) {
  return is_terminal(stream) && environment("TERM") != "dumb" &&
         os::enable_escapes(::fileno(stream));
}

bool wants_colour(std::FILE* stream) {
  return can_redraw(stream) && environment("NO_COLOR").empty();
}

void end_by_signal(int signal) {
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace lcdglyph::detail
