// The lcdglyph command: signals, errors and the exit status.
#include <new>

#include "command/output.hpp"
#include "command/parser.hpp"
#include "command/subcommands.hpp"
#include "command/terminal.hpp"
#include "host/system/process.hpp"

namespace lcdglyph::detail {
namespace {

void leave_nothing_behind(int signal) {
  output_guard().remove_draft();
  end_by_signal(signal);
}

Exit run_program(int argc, const char* const* argv) {
  const auto complain = [](const std::string& message) {
    report({{Severity::error, {}, message}});
  };
  try {
    catch_ending_signals(leave_nothing_behind);
    return parse_and_run(program(), utf8_arguments(argc, argv));
  } catch (const UsageError& error) {
    complain(error.diagnostic().message + " (see --help)");
    return Exit::wrong_usage;
  } catch (const WrongJobError& error) {
    const auto& [severity, place, cause] = error.diagnostic();
    const char* subcommand = error.right_job == WrongJobError::Job::font ? "font" : "image";
    report({{severity, place, cause + "; `lcdglyph " + subcommand + "` reads it"}});
  } catch (const Error& error) {
    report({error.diagnostic()});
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
