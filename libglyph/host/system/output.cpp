#include "host/system/output.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <fstream>
#include <lcdglyph/error.hpp>
#include <utility>

#include "host/system/input.hpp"

namespace lcdglyph::detail {
namespace {

/// The file that a chain of symbolic links ends at, whether or not it exists yet.
std::filesystem::path behind_links(std::filesystem::path path) {
  constexpr int longest_chain = 40;
  std::error_code error;
  for (int step = 0; step < longest_chain && std::filesystem::is_symlink(path, error); ++step) {
    path = path.parent_path() / std::filesystem::read_symlink(path, error);
  }
  return path;
}

bool file_holds(const std::filesystem::path& path, std::string_view bytes) {
  std::error_code error;
  if (std::filesystem::file_size(path, error) != bytes.size() || error) return false;
  std::string old(bytes.size(), '\0');
  std::ifstream file(path, std::ios::binary);
  return file.read(old.data(), static_cast<std::streamsize>(old.size())) && old == bytes;
}

}  // namespace

Output::Output(const std::filesystem::path& path, OutputGuard& guard)
    : guard_(guard), name_(path == "-" ? "<stdout>" : path.string()) {
  if (path.empty()) throw Error("the output's file name is empty");
  struct stat status {};
  const bool exists = ::stat(path.c_str(), &status) == 0;
  if (path == "-" || path == "/dev/stdout") {
    descriptor_ = ::dup(STDOUT_FILENO);
  } else if (exists && !S_ISREG(status.st_mode)) {
    descriptor_ = ::open(path.c_str(), O_WRONLY | O_CLOEXEC);
  } else {
    refuse_input(path);
    if (exists && ::access(path.c_str(), W_OK) != 0) fail(std::strerror(errno));
    target_ = behind_links(path);
    open_draft();
    if (exists && descriptor_ >= 0) ::fchmod(descriptor_, status.st_mode & ACCESSPERMS);
  }
  if (descriptor_ < 0) fail(std::strerror(errno));
}

void Output::open_draft() {
  int attempt = 0;
  do {
    guard_.draft = nullptr;
    draft_ = target_.parent_path() / fmt::format(".lcdglyph-{}-{}", ::getpid(), attempt++);
    guard_.draft = draft_.c_str();
    descriptor_ = ::open(draft_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, DEFFILEMODE);
  } while (descriptor_ < 0 && errno == EEXIST);
  if (descriptor_ < 0) guard_.draft = nullptr;
}

Output::~Output() {
  if (descriptor_ >= 0) ::close(descriptor_);
  if (draft_.empty()) return;
  ::unlink(draft_.c_str());
  guard_.draft = nullptr;
}

void Output::write(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = ::write(descriptor_, bytes.data(), bytes.size());
    if (count < 0 && errno != EINTR) fail(std::strerror(errno));
    if (count > 0) bytes.remove_prefix(count);
  }
}

void Output::commit() {
  if (::close(std::exchange(descriptor_, -1)) != 0) fail(std::strerror(errno));
  if (draft_.empty()) return;
  refuse_input(target_);
  if (::rename(draft_.c_str(), target_.c_str()) != 0) fail(std::strerror(errno));
  guard_.draft = nullptr;
  draft_.clear();
}

void Output::refuse_input(const std::filesystem::path& path) const {
  if (guard_.is_input(path)) fail("it is also an input; choose another output");
}

void Output::fail(std::string_view cause) const {
  throw Error({name_}, fmt::format("cannot write it: {}", cause));
}

bool OutputGuard::is_input(const std::filesystem::path& path) const {
  return std::ranges::any_of(inputs, [&](const std::filesystem::path& input) {
    return same_file(input == "-" ? "/dev/stdin" : input, path);
  });
}

void OutputGuard::remove_draft() const noexcept {
  if (const char* path = draft) ::unlink(path);
}

void write_file(const std::filesystem::path& path, std::string_view bytes, OutputGuard& guard) {
  Output output(path, guard);
  output.write(bytes);
  output.commit();
}

void write_file(const std::filesystem::path& path, std::string_view bytes) {
  OutputGuard guard;
  write_file(path, bytes, guard);
}

void update_file(const std::filesystem::path& path, std::string_view bytes, OutputGuard& guard) {
  if (path == "-" || guard.is_input(path) || !file_holds(path, bytes))
    write_file(path, bytes, guard);
}

}  // namespace lcdglyph::detail
