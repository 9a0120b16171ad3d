// Linux, macOS and their like.
#ifndef _WIN32

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>

#include "host/system/os.hpp"
#include "host/system/process.hpp"

namespace lcdglyph::detail {

int os::duplicate(int descriptor) { return ::dup(descriptor); }

int os::open_to_read(const std::filesystem::path& path) {
  return ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
}

bool os::is_special(const std::filesystem::path& path) {
  struct stat status {};
  return ::stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode);
}

int os::open_special(const std::filesystem::path& path) {
  return ::open(path.c_str(), O_WRONLY | O_CLOEXEC);
}

int os::create_draft(const std::filesystem::path& draft, const std::filesystem::path& target) {
  struct stat status {};
  const bool exists = ::stat(target.c_str(), &status) == 0;
  if (exists && ::access(target.c_str(), W_OK) != 0) return -1;
  const int descriptor = ::open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  if (exists && descriptor >= 0) ::fchmod(descriptor, status.st_mode & 0777);
  return descriptor;
}

bool os::close(int descriptor) { return ::close(descriptor) == 0; }

std::optional<std::uintmax_t> os::size_of(int descriptor) {
  struct stat status {};
  if (::fstat(descriptor, &status) != 0 || !S_ISREG(status.st_mode)) return std::nullopt;
  return status.st_size;
}

bool os::has_arrived(int descriptor) {
  pollfd request{descriptor, POLLIN, 0};
  return ::poll(&request, 1, 0) > 0 && (request.revents & POLLIN) != 0;
}

std::ptrdiff_t os::read_some(int descriptor, std::string& bytes) {
  char block[1 << 16];
  ssize_t count = 0;
  do {
    count = ::read(descriptor, block, sizeof block);
  } while (count < 0 && errno == EINTR);
  if (count > 0) bytes.append(block, count);
  return count;
}

bool os::write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = ::write(descriptor, bytes.data(), bytes.size());
    if (count < 0 && errno != EINTR) return false;
    if (count > 0) bytes.remove_prefix(count);
  }
  return true;
}

bool os::is_open_on(int descriptor, const std::filesystem::path& path) {
  struct stat opened {};
  struct stat named {};
  return ::fstat(descriptor, &opened) == 0 && ::stat(path.c_str(), &named) == 0 &&
         opened.st_dev == named.st_dev && opened.st_ino == named.st_ino;
}

std::filesystem::path os::behind_links(std::filesystem::path path) {
  constexpr int longest_chain = 40;  // Linux follows no more.
  std::error_code error;
  for (int step = 0; step < longest_chain && std::filesystem::is_symlink(path, error); ++step) {
    path = path.parent_path() / std::filesystem::read_symlink(path, error);
  }
  return path;
}

bool os::replace(const std::filesystem::path& draft, const std::filesystem::path& target) {
  return ::rename(draft.c_str(), target.c_str()) == 0;
}

void os::remove(const char* path) noexcept { ::unlink(path); }

int os::process_id() { return ::getpid(); }
bool os::is_terminal(int descriptor) { return ::isatty(descriptor) != 0; }
bool os::enable_escapes(int /*descriptor*/) { return true; }

std::vector<std::string> utf8_arguments(int argc, const char* const* argv) {
  return {argv, argv + argc};
}

void catch_ending_signals(void (*handler)(int signal)) {
  for (const int signal : {SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM}) {
    if (std::signal(signal, handler) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
  std::signal(SIGXFSZ, SIG_IGN);  // The write then fails, and says why.
}

}  // namespace lcdglyph::detail

#endif
