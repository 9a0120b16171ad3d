// A scratch folder in which a test runs the command as a user would.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "host/base/paths.hpp"

namespace lcdglyph::detail {

struct Outcome {
  int status = 0;
  std::string out;
  std::string err;
};

class Sandbox {
 public:
  Sandbox();
  ~Sandbox();
  Sandbox(const Sandbox&) = delete;
  Sandbox& operator=(const Sandbox&) = delete;

  std::filesystem::path path(const std::string& name = "") const {
    return root_ / "work" / to_path(name);
  }

  /// Writes a file, making its folders, and returns its path.
  std::filesystem::path write(const std::string& name, std::string_view bytes) const;
  std::string read(const std::string& name) const;

  /// Runs a bash script in the folder, with the freshly built `lcdglyph` on the PATH.
  Outcome run(const std::string& script) const;

 private:
  std::filesystem::path root_;
};

/// Runs a script in a sandbox of its own.
Outcome shell(const std::string& script);

/// Quotes a word for the shell.
std::string shell_word(const std::string& word);

}  // namespace lcdglyph::detail
