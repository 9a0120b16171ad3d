// Reading bytes. Text goes on through text_input.hpp.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "host/base/limits.hpp"

namespace lcdglyph::detail {

/// The name of an input in diagnostics.
std::string input_name(const std::filesystem::path& path);

/// An open file, or standard input for "-".
class Input {
 public:
  explicit Input(const std::filesystem::path& path);
  ~Input();
  Input(const Input&) = delete;
  Input& operator=(const Input&) = delete;

  const std::string& name() const { return name_; }

  /// Known for a regular file.
  std::optional<std::size_t> size() const { return size_; }

  /// Appends what has arrived, up to some tens of kilobytes. False at the end.
  bool read_more(std::string& bytes);

 private:
  std::string name_;
  int descriptor_;
  std::optional<std::size_t> size_;
};

/// A whole file, or an error if it is longer than `limit_bytes`.
std::string read_bytes(const std::filesystem::path& path,
                       std::size_t limit_bytes = limits::binary_file_bytes);

/// Records the files that this thread opens while it lives: for dependency lists, and so that
/// `Output` can refuse to replace one of them. Logs may nest.
class InputLog {
 public:
  InputLog();
  ~InputLog();
  InputLog(const InputLog&) = delete;
  InputLog& operator=(const InputLog&) = delete;

  /// Each once, in the order of first use; "-" is standard input.
  const std::vector<std::filesystem::path>& paths() const { return paths_; }

  /// Whether any living log has this file, under whatever name.
  static bool has(const std::filesystem::path& path);

 private:
  friend class Input;
  static void record(const std::filesystem::path& path);

  InputLog* outer_;
  std::vector<std::filesystem::path> paths_;
};

}  // namespace lcdglyph::detail
