// The part of the sandbox that needs bash.
#include <fmt/core.h>
#include <sys/wait.h>

#include <cstdlib>

#include "host/system/input.hpp"
#include "host/system/output.hpp"
#include "support/paths.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {

Outcome Sandbox::run(const std::string& script) const {
  write_file(root_ / "script", script);
  const std::string command =
      fmt::format("cd {} && PATH={}:\"$PATH\" bash ../script </dev/null >../out 2>../err",
                  shell_word(path()), shell_word(binary_dir()));
  const int status = std::system(command.c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read_bytes(root_ / "out"),
          read_bytes(root_ / "err")};
}

Outcome shell(const std::string& script) { return Sandbox().run(script); }

std::string shell_word(const std::string& word) {
  std::string quoted = "'";
  for (const char symbol : word) quoted += symbol == '\'' ? "'\\''" : std::string(1, symbol);
  return quoted + "'";
}

}  // namespace lcdglyph::detail
