// The lcdglyph command: signals, errors and the exit status.
#include <csignal>
#include <new>

#include "command/parser.hpp"
#include "command/subcommands.hpp"
#include "command/terminal.hpp"
#include "host/base/input.hpp"
#include "host/base/output.hpp"

namespace lcdglyph::detail {
namespace {

void leave_nothing_behind(int signal) {
  remove_draft();
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

void handle_signals() {
  for (const int signal : {SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM}) {
    if (std::signal(signal, leave_nothing_behind) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
  std::signal(SIGXFSZ, SIG_IGN);  // The write then fails, and says why.
}

Exit run_program(int argc, const char* const* argv) {
  const auto complain = [](const std::string& message) { report({Severity::error, {}, message}); };
  try {
    handle_signals();
    const InputLog inputs;
    return parse_and_run(program(), argc, argv);
  } catch (const UsageError& error) {
    complain(std::string(error.what()) + " (see --help)");
    return Exit::wrong_usage;
  } catch (const Error& error) {
    report(error.diagnostic());
  } catch (const std::bad_alloc&) {
    complain("out of memory");
  } catch (const std::exception& error) {
    complain(error.what());
  }
  return Exit::failed;
}

}  // namespace
}  // namespace lcdglyph::detail

int main(int argc, char** argv) {
  return static_cast<int>(lcdglyph::detail::run_program(argc, argv));
}
