#include "host/base/input.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <lcdglyph/error.hpp>

namespace lcdglyph::detail {
namespace {

thread_local InputLog* innermost_log = nullptr;

Error unreadable(const std::string& name) {
  return {{name}, fmt::format("cannot read it: {}", std::strerror(errno))};
}

}  // namespace

std::string input_name(const std::filesystem::path& path) {
  return path == "-" ? "<stdin>" : path.string();
}

Input::Input(const std::filesystem::path& path)
    : name_(input_name(path)),
      descriptor_(path == "-" ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
  if (path.empty()) throw Error("a file name is empty");
  if (descriptor_ < 0) throw unreadable(name_);
  struct stat status {};
  if (::fstat(descriptor_, &status) == 0 && S_ISREG(status.st_mode)) size_ = status.st_size;
  InputLog::record(path);
}

Input::~Input() { ::close(descriptor_); }

bool Input::read_more(std::string& bytes) {
  char block[1 << 16];
  ssize_t count = 0;
  do {
    count = ::read(descriptor_, block, sizeof block);
  } while (count < 0 && errno == EINTR);
  if (count < 0) throw unreadable(name_);
  bytes.append(block, count);
  return count > 0;
}

std::string read_bytes(const std::filesystem::path& path, std::size_t limit_bytes) {
  Input input(path);
  const auto check = [&](std::size_t size) {
    if (size <= limit_bytes) return;
    throw Error({input.name()}, fmt::format("the file is larger than the limit of {} MiB",
                                            limit_bytes / limits::mebibyte));
  };
  check(input.size().value_or(0));
  std::string bytes;
  bytes.reserve(input.size().value_or(0));
  while (input.read_more(bytes)) check(bytes.size());
  return bytes;
}

InputLog::InputLog() : outer_(innermost_log) { innermost_log = this; }
InputLog::~InputLog() { innermost_log = outer_; }

void InputLog::record(const std::filesystem::path& path) {
  for (InputLog* log = innermost_log; log != nullptr; log = log->outer_) {
    auto& paths = log->paths_;
    if (std::find(paths.begin(), paths.end(), path) == paths.end()) paths.push_back(path);
  }
}

bool InputLog::has(const std::filesystem::path& path) {
  for (const InputLog* log = innermost_log; log != nullptr; log = log->outer_) {
    for (const auto& input : log->paths_) {
      std::error_code absent;
      if (std::filesystem::equivalent(input == "-" ? "/dev/stdin" : input, path, absent)) {
        return true;
      }
    }
  }
  return false;
}

}  // namespace lcdglyph::detail
