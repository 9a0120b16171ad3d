// Makes the file "i2c-1" in the current folder act as an I2C bus: calls on it, and all sleeps, go
// to the test through the socket in $STAND_IN. Opening and closing it are left to the kernel.
#undef _FORTIFY_SOURCE  // It would define `read`.

#include <linux/i2c-dev.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cerrno>
#include <cstdarg>
#include <cstdlib>
#include <cstring>
#include <ctime>

#include "call.hpp"

namespace {

using lcdglyph::detail::SystemCall;

bool is_bus(int descriptor) {
  struct stat opened {};
  struct stat bus {};
  return ::fstat(descriptor, &opened) == 0 && ::stat("i2c-1", &bus) == 0 &&
         opened.st_dev == bus.st_dev && opened.st_ino == bus.st_ino;
}

long forward(SystemCall::Name name, long value, const void* sent = nullptr, void* got = nullptr) {
  SystemCall call{name, value, 0, {}};
  if ((sent != nullptr || got != nullptr) && value > long{sizeof call.bytes}) std::abort();
  if (sent != nullptr) std::memcpy(call.bytes, sent, value);
  const int socket = std::atoi(std::getenv("STAND_IN"));
  if (::send(socket, &call, sizeof call, 0) < 0 || ::recv(socket, &call, sizeof call, 0) <= 0) {
    std::abort();
  }
  if (call.result < 0) {
    errno = static_cast<int>(-call.result);
    return -1;
  }
  if (got != nullptr) std::memcpy(got, call.bytes, value);
  return call.result;
}

}  // namespace

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): libc's names are reserved.
int ioctl(int descriptor, unsigned long request, ...) noexcept {
  std::va_list rest;
  va_start(rest, request);
  const long value = va_arg(rest, long);
  va_end(rest);
  if (request == I2C_SLAVE && is_bus(descriptor)) return forward(SystemCall::Name::select, value);
  return ::syscall(SYS_ioctl, descriptor, request, value);
}

ssize_t write(int descriptor, const void* bytes, size_t count) {
  if (is_bus(descriptor)) return forward(SystemCall::Name::write, count, bytes);
  return ::syscall(SYS_write, descriptor, bytes, count);
}

ssize_t read(int descriptor, void* bytes, size_t count) {
  if (is_bus(descriptor)) return forward(SystemCall::Name::read, count, nullptr, bytes);
  return ::syscall(SYS_read, descriptor, bytes, count);
}

int nanosleep(const timespec* time, timespec* /*left*/) {
  return forward(SystemCall::Name::sleep, time->tv_sec * 1'000'000'000 + time->tv_nsec);
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)
