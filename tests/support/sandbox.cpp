#include "support/sandbox.hpp"

#include <fmt/core.h>
#include <sys/wait.h>

#include <cstdlib>
#include <stdexcept>

#include "host/system/input.hpp"
#include "host/system/output.hpp"
#include "support/paths.hpp"

namespace lcdglyph::detail {

Sandbox::Sandbox() {
  std::string root = std::filesystem::temp_directory_path() / "lcdglyph-test-XXXXXX";
  if (::mkdtemp(root.data()) == nullptr) throw std::runtime_error("cannot make " + root);
  root_ = root;
  std::filesystem::create_directory(path());
}

Sandbox::~Sandbox() {
  std::error_code ignored;
  std::filesystem::remove_all(root_, ignored);
}

std::filesystem::path Sandbox::write(const std::string& name, std::string_view bytes) const {
  std::filesystem::create_directories(path(name).parent_path());
  write_file(path(name), bytes);
  return path(name);
}

std::string Sandbox::read(const std::string& name) const { return read_bytes(path(name)); }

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
