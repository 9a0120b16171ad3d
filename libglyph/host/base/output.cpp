#include "host/base/output.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <cstring>
#include <fstream>
#include <lcdglyph/error.hpp>
#include <utility>

#include "host/base/input.hpp"

namespace lcdglyph::detail {
namespace {

std::atomic<const char*> open_draft_path = nullptr;

constexpr std::string_view is_an_input = "it is also an input; choose another output";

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

Output::Output(const std::filesystem::path& path)
    : name_(path == "-" ? "<stdout>" : path.string()) {
  if (path.empty()) throw Error("the output's file name is empty");
  struct stat status {};
  const bool exists = ::stat(path.c_str(), &status) == 0;
  if (path == "-" || path == "/dev/stdout") {
    descriptor_ = ::dup(STDOUT_FILENO);
  } else if (exists && !S_ISREG(status.st_mode)) {
    descriptor_ = ::open(path.c_str(), O_WRONLY | O_CLOEXEC);
  } else {
    if (InputLog::has(path)) fail(is_an_input);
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
    open_draft_path = nullptr;
    draft_ = target_.parent_path() / fmt::format(".lcdglyph-{}-{}", ::getpid(), attempt++);
    open_draft_path = draft_.c_str();
    descriptor_ = ::open(draft_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, DEFFILEMODE);
  } while (descriptor_ < 0 && errno == EEXIST);
  if (descriptor_ < 0) open_draft_path = nullptr;
}

Output::~Output() {
  if (descriptor_ >= 0) ::close(descriptor_);
  if (draft_.empty()) return;
  ::unlink(draft_.c_str());
  open_draft_path = nullptr;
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
  if (InputLog::has(target_)) fail(is_an_input);
  if (::rename(draft_.c_str(), target_.c_str()) != 0) fail(std::strerror(errno));
  open_draft_path = nullptr;
  draft_.clear();
}

void Output::fail(std::string_view cause) const {
  throw Error({name_}, fmt::format("cannot write it: {}", cause));
}

void write_file(const std::filesystem::path& path, std::string_view bytes) {
  Output output(path);
  output.write(bytes);
  output.commit();
}

void update_file(const std::filesystem::path& path, std::string_view bytes) {
  if (path == "-" || InputLog::has(path) || !file_holds(path, bytes)) write_file(path, bytes);
}

void remove_draft() noexcept {
  if (const char* path = open_draft_path) ::unlink(path);
}

}  // namespace lcdglyph::detail
