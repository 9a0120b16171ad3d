// Writing a file whole or not at all.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace lcdglyph::detail {

/// Writes to a draft beside the file, which `commit` renames into place; without a commit the
/// file stays as it was. Standard output ("-"), pipes and devices are written directly.
/// A file that an `InputLog` has is refused.
class Output {
 public:
  explicit Output(const std::filesystem::path& path);
  ~Output();
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;

  void write(std::string_view bytes);
  void commit();

 private:
  void open_draft();
  [[noreturn]] void fail(std::string_view cause) const;

  std::string name_;
  std::filesystem::path target_;
  std::string draft_;
  int descriptor_ = -1;
};

void write_file(const std::filesystem::path& path, std::string_view bytes);

/// Like `write_file`, but a file that already holds these bytes keeps its date.
void update_file(const std::filesystem::path& path, std::string_view bytes);

/// Removes the draft being written, if any. Safe to call from a signal handler.
void remove_draft() noexcept;

}  // namespace lcdglyph::detail
