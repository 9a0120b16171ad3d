// These need a console.
#ifdef _WIN32

#include <io.h>
#include <windows.h>

#include "host/system/input.hpp"
#include "host/system/os.hpp"
#include "host/system/output.hpp"
#include "support/catch.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {
namespace {

int descriptor_of(HANDLE handle) {
  return ::_open_osfhandle(reinterpret_cast<std::intptr_t>(handle), 0);
}

TEST_CASE("the console shows UTF-8, whatever its code page") {
  HANDLE screen = ::CreateConsoleScreenBuffer(GENERIC_READ | GENERIC_WRITE, 0, nullptr,
                                              CONSOLE_TEXTMODE_BUFFER, nullptr);
  const int console = descriptor_of(screen);
  REQUIRE(os::is_terminal(console));
  REQUIRE(os::write_all(console, "Жук é▀"));
  std::wstring shown(6, L' ');
  DWORD count = 0;
  ::ReadConsoleOutputCharacterW(screen, shown.data(), shown.size(), {0, 0}, &count);
  CHECK(shown == L"Жук é▀");
  os::close(console);
}

TEST_CASE("what is typed at the console arrives as UTF-8") {
  HANDLE keyboard =
      ::CreateFileW(L"CONIN$", GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE,
                    nullptr, OPEN_EXISTING, 0, nullptr);
  for (const wchar_t key : std::wstring(L"Жé\r")) {
    INPUT_RECORD press{.EventType = KEY_EVENT};
    press.Event.KeyEvent = {TRUE, 1, static_cast<WORD>(key == L'\r' ? VK_RETURN : 0), 0, {key}, 0};
    DWORD count = 0;
    REQUIRE(::WriteConsoleInputW(keyboard, &press, 1, &count));
  }
  const int console = descriptor_of(keyboard);
  std::string typed;
  os::read_some(console, typed);
  CHECK(typed == "Жé\r\n");
  os::close(console);
}

TEST_CASE("NUL is written directly, and is no terminal") {
  CHECK_NOTHROW(write_file("NUL", "text"));
  const int null = os::open_special("NUL");
  CHECK_FALSE(os::is_terminal(null));
  CHECK(os::close(null));
}

TEST_CASE("a file that is read-only, or held by another program, stays as it was") {
  const Sandbox sandbox;
  const auto path = sandbox.write("out", "old");
  SECTION("read-only") {
    ::SetFileAttributesW(path.c_str(), FILE_ATTRIBUTE_READONLY);
    CHECK_THROWS_WITH(write_file(path, "new"), has("Permission denied"));
    ::SetFileAttributesW(path.c_str(), FILE_ATTRIBUTE_NORMAL);
  }
  SECTION("held") {
    HANDLE held = ::CreateFileW(path.c_str(), GENERIC_READ, 0, nullptr, OPEN_EXISTING, 0, nullptr);
    CHECK_THROWS_WITH(write_file(path, "new"), has("Permission denied"));
    ::CloseHandle(held);
  }
  CHECK(sandbox.read("out") == "old");
  CHECK(folder_entries(sandbox.path()) == std::vector<std::string>{"out"});
}

TEST_CASE("an input is not replaced under a name in other capitals") {
  const Sandbox sandbox;
  OutputGuard guard{{sandbox.write("menu.toml", "text")}};
  CHECK_THROWS_WITH(write_file(sandbox.path("MENU.TOML"), "", guard), has("it is also an input"));
}

}  // namespace
}  // namespace lcdglyph::detail

#endif
