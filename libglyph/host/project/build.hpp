// All that `generate` and `check` do, from a project file's path to the bytes of their results.
#pragma once

#include <filesystem>
#include <lcdglyph/error.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace lcdglyph::detail {

struct ProjectResult {
  std::string output;
  Diagnostics diagnostics;
  bool passed = false;                        ///< No diagnostic is an error.
  std::vector<std::filesystem::path> inputs;  ///< Every file that was read.
};

/// The output is the header, and empty unless the checks passed. Throws if the project, or a file
/// that it names, cannot be read. `encoding` is for files that are not UTF-8 and declare nothing.
ProjectResult generate_header(const std::filesystem::path& project,
                              const std::string& encoding = "");

/// "text", "json" and "html".
std::vector<std::string> report_format_names();

/// The output is the report, whether or not the checks passed. Throws as `generate_header` does.
ProjectResult check_project(const std::filesystem::path& project,
                            const std::string& format = "text", const std::string& encoding = "");

/// A rule for Make or Ninja that makes `target` depend on the absolute paths of `inputs`. The
/// target stays as it is spelt, since Make matches rules by spelling.
std::string depfile_text(const std::filesystem::path& target,
                         const std::vector<std::filesystem::path>& inputs);

}  // namespace lcdglyph::detail
