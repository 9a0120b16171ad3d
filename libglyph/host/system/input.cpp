#include "host/system/input.hpp"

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

Error unreadable(const std::string& name) {
  return {{name}, fmt::format("cannot read it: {}", std::strerror(errno))};
}

}  // namespace

std::string input_name(const std::filesystem::path& path) {
  return path == "-" ? std::string(standard_input_name) : path.string();
}

Input::Input(const std::filesystem::path& path)
    : name_(input_name(path)),
      descriptor_(path == "-" ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
  if (path.empty()) throw Error("a file name is empty");
  if (descriptor_ < 0) throw unreadable(name_);
  struct stat status {};
  if (::fstat(descriptor_, &status) == 0 && S_ISREG(status.st_mode)) size_ = status.st_size;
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
  check_file_size(input.name(), input.size().value_or(0), limit_bytes);
  std::string bytes;
  bytes.reserve(input.size().value_or(0));
  while (input.read_more(bytes)) check_file_size(input.name(), bytes.size(), limit_bytes);
  return bytes;
}

bool path_exists(const std::filesystem::path& path) {
  std::error_code ignored;
  return std::filesystem::exists(path, ignored);
}

std::vector<std::string> folder_entries(const std::filesystem::path& folder) {
  std::vector<std::string> names;
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator(folder / ".", ignored)) {
    names.push_back(entry.path().filename().string());
  }
  std::ranges::sort(names);
  return names;
}

std::filesystem::path whole_path(const std::filesystem::path& path) {
  std::filesystem::path whole;
  for (const auto& part : std::filesystem::absolute(path)) {
    if (part != ".") whole /= part;
  }
  return whole;
}

bool same_file(const std::filesystem::path& first, const std::filesystem::path& second) {
  using std::filesystem::weakly_canonical;
  std::error_code absent;
  if (path_exists(first)) return std::filesystem::equivalent(first, second, absent);
  return weakly_canonical(whole_path(first)) == weakly_canonical(whole_path(second));
}

}  // namespace lcdglyph::detail
