// Reading files and folders.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "host/base/files.hpp"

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

  /// Whether `read_more` surely would not wait.
  bool is_ready() const;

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

bool path_exists(const std::filesystem::path& path);

/// Sorted; none if there is no such folder.
std::vector<std::string> folder_entries(const std::filesystem::path& folder);

/// From the root. ".." is left in, as it may follow a link.
std::filesystem::path whole_path(const std::filesystem::path& path);

/// Whether two names lead to one file, or would once it exists.
bool same_file(const std::filesystem::path& first, const std::filesystem::path& second);

}  // namespace lcdglyph::detail
