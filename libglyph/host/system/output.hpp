// Writing a file whole or not at all.
#pragma once

#include <atomic>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace lcdglyph::detail {

/// What a program keeps so that its outputs do no harm.
struct OutputGuard {
  std::vector<std::filesystem::path> inputs;  ///< These are never replaced. "-" is standard input.
  /// The file that is half written, if any.
  std::atomic<const std::filesystem::path::value_type*> draft = nullptr;

  bool is_input(const std::filesystem::path& path) const;

  /// Safe to call from a signal handler.
  void remove_draft() const noexcept;
};

/// Writes to a draft beside the file, which `commit` renames into place; without a commit the
/// file stays as it was. Standard output ("-"), pipes and devices are written directly.
class Output {
 public:
  Output(const std::filesystem::path& path, OutputGuard& guard);
  ~Output();
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;

  void write(std::string_view bytes);
  void commit();

 private:
  void open_draft();
  void refuse_input(const std::filesystem::path& path) const;
  [[noreturn]] void fail(std::string_view cause) const;

  OutputGuard& guard_;
  std::string name_;
  std::filesystem::path target_;
  std::filesystem::path draft_;
  int descriptor_ = -1;
};

void write_file(const std::filesystem::path& path, std::string_view bytes, OutputGuard& guard);
void write_file(const std::filesystem::path& path, std::string_view bytes);

/// Like `write_file`, but a file that already holds these bytes keeps its date.
void update_file(const std::filesystem::path& path, std::string_view bytes, OutputGuard& guard);

}  // namespace lcdglyph::detail
