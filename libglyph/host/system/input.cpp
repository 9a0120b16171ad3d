#include "host/system/input.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <lcdglyph/error.hpp>

#include "host/base/paths.hpp"
#include "host/system/os.hpp"

namespace lcdglyph::detail {
namespace {

Error unreadable(const std::string& name) {
  return {{name}, fmt::format("cannot read it: {}", std::strerror(errno))};
}

}  // namespace

std::string input_name(const std::filesystem::path& path) {
  return path == "-" ? std::string(standard_input_name) : path_text(path);
}

Input::Input(const std::filesystem::path& path)
    : name_(input_name(path)),
      descriptor_(path == "-" ? os::duplicate(os::standard_input) : os::open_to_read(path)) {
  if (path.empty()) throw Error("a file name is empty");
  if (descriptor_ < 0) throw unreadable(name_);
  if (const auto size = os::size_of(descriptor_)) size_ = std::min<std::uintmax_t>(*size, SIZE_MAX);
}

Input::~Input() { os::close(descriptor_); }

bool Input::is_ready() const { return size_ || os::has_arrived(descriptor_); }

bool Input::read_more(std::string& bytes) {
  const std::ptrdiff_t count = os::read_some(descriptor_, bytes);
  if (count < 0) throw unreadable(name_);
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
    names.push_back(path_text(entry.path().filename()));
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
