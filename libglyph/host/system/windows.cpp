// Windows. Names, arguments and the console are UTF-16 here, whatever the code page. Bytes pass
// through a descriptor's handle, where the C library cannot change their line ends.
#ifdef _WIN32

#ifndef NOMINMAX
#define NOMINMAX
#endif
#define WIN32_LEAN_AND_MEAN
#include <fcntl.h>
#include <io.h>
#include <windows.h>
// Needs the above.
#include <shellapi.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <new>

#include "host/system/os.hpp"
#include "host/system/process.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::size_t block_size = 1 << 14;  // An old console takes no more at once.

/// Sets errno from the last error of Windows, and gives `result`.
template <class Result>
Result failure(Result result) {
  const DWORD code = ::GetLastError();
  const auto error = std::system_category().default_error_condition(static_cast<int>(code));
  errno = code == ERROR_NO_DATA || code == ERROR_BROKEN_PIPE ? EPIPE
          : error.category() == std::generic_category()      ? error.value()
                                                             : EIO;
  return result;
}

HANDLE handle_of(int descriptor) { return reinterpret_cast<HANDLE>(::_get_osfhandle(descriptor)); }

std::string narrow(std::wstring_view text) {
  std::string bytes(3 * text.size(), '\0');
  bytes.resize(::WideCharToMultiByte(CP_UTF8, 0, text.data(), static_cast<int>(text.size()),
                                     bytes.data(), static_cast<int>(bytes.size()), nullptr,
                                     nullptr));
  return bytes;
}

std::wstring widen(std::string_view bytes) {
  std::wstring text(bytes.size(), L'\0');
  text.resize(::MultiByteToWideChar(CP_UTF8, 0, bytes.data(), static_cast<int>(bytes.size()),
                                    text.data(), static_cast<int>(text.size())));
  return text;
}

bool has_attribute(const std::filesystem::path& path, DWORD attribute) {
  const DWORD attributes = ::GetFileAttributesW(path.c_str());
  return attributes != INVALID_FILE_ATTRIBUTES && (attributes & attribute) != 0;
}

/// NUL, CON, COM3 or a named pipe.
bool is_device(const std::filesystem::path& path) {
  wchar_t whole[MAX_PATH] = {};
  ::GetFullPathNameW(path.c_str(), MAX_PATH, whole, nullptr);
  return std::wstring_view(whole).starts_with(LR"(\\.\)");
}

int open_file(const std::filesystem::path& path, DWORD access, DWORD creation = OPEN_EXISTING) {
  HANDLE file =
      ::CreateFileW(path.c_str(), access, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                    nullptr, creation, FILE_ATTRIBUTE_NORMAL, nullptr);
  if (file != INVALID_HANDLE_VALUE) {
    return ::_open_osfhandle(reinterpret_cast<std::intptr_t>(file), _O_NOINHERIT);
  }
  failure(-1);
  if (creation == OPEN_EXISTING && has_attribute(path, FILE_ATTRIBUTE_DIRECTORY)) errno = EISDIR;
  return -1;
}

std::ptrdiff_t read_console(HANDLE console, std::string& bytes) {
  constexpr wchar_t control_z = 0x1A;
  std::wstring text;
  do {
    wchar_t block[block_size];
    DWORD count = 0;
    if (!::ReadConsoleW(console, block, block_size, &count, nullptr)) return failure(-1);
    if (count == 0 || block[0] == control_z) break;
    text.append(block, count);
  } while (IS_HIGH_SURROGATE(text.back()));
  const std::string typed = narrow(text);
  bytes += typed;
  return std::ssize(typed);
}

bool write_console(HANDLE console, std::wstring_view text) {
  for (DWORD count = 0; !text.empty(); text.remove_prefix(count)) {
    count = std::min(text.size(), block_size);
    if (count < text.size() && IS_HIGH_SURROGATE(text[count - 1])) --count;
    if (!::WriteConsoleW(console, text.data(), count, &count, nullptr)) return failure(false);
  }
  return true;
}

}  // namespace

int os::duplicate(int descriptor) { return ::_dup(descriptor); }
int os::open_to_read(const std::filesystem::path& path) { return open_file(path, GENERIC_READ); }

bool os::is_special(const std::filesystem::path& path) {
  return is_device(path) || has_attribute(path, FILE_ATTRIBUTE_DIRECTORY);
}

int os::open_special(const std::filesystem::path& path) { return open_file(path, GENERIC_WRITE); }

int os::create_draft(const std::filesystem::path& draft, const std::filesystem::path& target) {
  if (!has_attribute(target, FILE_ATTRIBUTE_READONLY)) {
    return open_file(draft, GENERIC_WRITE, CREATE_NEW);
  }
  errno = EACCES;
  return -1;
}

bool os::close(int descriptor) { return ::_close(descriptor) == 0; }

std::optional<std::uintmax_t> os::size_of(int descriptor) {
  HANDLE file = handle_of(descriptor);
  LARGE_INTEGER size{};
  if (::GetFileType(file) != FILE_TYPE_DISK || !::GetFileSizeEx(file, &size)) return std::nullopt;
  return size.QuadPart;
}

bool os::has_arrived(int descriptor) {
  DWORD count = 0;
  return ::PeekNamedPipe(handle_of(descriptor), nullptr, 0, nullptr, &count, nullptr) && count > 0;
}

std::ptrdiff_t os::read_some(int descriptor, std::string& bytes) {
  HANDLE file = handle_of(descriptor);
  if (is_terminal(descriptor)) return read_console(file, bytes);
  char block[block_size];
  DWORD count = 0;
  // A pipe hands on even a write of nothing, and ends with an error.
  do {
    if (!::ReadFile(file, block, sizeof block, &count, nullptr)) {
      return ::GetLastError() == ERROR_BROKEN_PIPE ? 0 : failure(-1);
    }
  } while (count == 0 && ::GetFileType(file) == FILE_TYPE_PIPE);
  bytes.append(block, count);
  return count;
}

bool os::write_all(int descriptor, std::string_view bytes) {
  HANDLE file = handle_of(descriptor);
  if (is_terminal(descriptor)) return write_console(file, widen(bytes));
  for (DWORD count = 0; !bytes.empty(); bytes.remove_prefix(count)) {
    count = std::min(bytes.size(), block_size);
    if (!::WriteFile(file, bytes.data(), count, &count, nullptr)) return failure(false);
  }
  return true;
}

bool os::is_open_on(int descriptor, const std::filesystem::path& path) {
  const int other = is_special(path) ? -1 : open_file(path, 0);
  if (other < 0) return false;
  BY_HANDLE_FILE_INFORMATION opened{};
  BY_HANDLE_FILE_INFORMATION named{};
  const bool known = ::GetFileInformationByHandle(handle_of(descriptor), &opened) &&
                     ::GetFileInformationByHandle(handle_of(other), &named);
  close(other);
  return known && opened.dwVolumeSerialNumber == named.dwVolumeSerialNumber &&
         opened.nFileIndexHigh == named.nFileIndexHigh &&
         opened.nFileIndexLow == named.nFileIndexLow;
}

std::filesystem::path os::behind_links(std::filesystem::path path) {
  const int file = has_attribute(path, FILE_ATTRIBUTE_REPARSE_POINT) ? open_file(path, 0) : -1;
  if (file < 0) return path;
  std::wstring name(UNICODE_STRING_MAX_CHARS, L'\0');
  name.resize(::GetFinalPathNameByHandleW(handle_of(file), name.data(), name.size(), 0));
  close(file);
  return name.empty() ? path : std::filesystem::path(name);
}

bool os::replace(const std::filesystem::path& draft, const std::filesystem::path& target) {
  return ::MoveFileExW(draft.c_str(), target.c_str(), MOVEFILE_REPLACE_EXISTING) || failure(false);
}

void os::remove(const wchar_t* path) noexcept { ::DeleteFileW(path); }

int os::process_id() { return static_cast<int>(::GetCurrentProcessId()); }

// Not `_isatty`, which is true of NUL.
bool os::is_terminal(int descriptor) {
  DWORD mode = 0;
  return ::GetConsoleMode(handle_of(descriptor), &mode);
}

bool os::enable_escapes(int descriptor) {
  DWORD mode = 0;
  return ::GetConsoleMode(handle_of(descriptor), &mode) &&
         ::SetConsoleMode(handle_of(descriptor), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}

// Those of `main` have lost what the code page lacks.
std::vector<std::string> utf8_arguments(int /*argc*/, const char* const* /*argv*/) {
  int count = 0;
  wchar_t** words = ::CommandLineToArgvW(::GetCommandLineW(), &count);
  if (words == nullptr) throw std::bad_alloc();
  std::vector<std::string> arguments;
  for (int i = 0; i < count; ++i) arguments.push_back(narrow(words[i]));
  ::LocalFree(words);
  return arguments;
}

void catch_ending_signals(void (*handler)(int signal)) {
  for (const int signal : {SIGBREAK, SIGINT, SIGTERM}) std::signal(signal, handler);
}

}  // namespace lcdglyph::detail

#endif
