// A program's arguments and streams, as a shell gives them. These lines mean the same to sh and
// cmd.
#include <cstdlib>

#include "host/system/input.hpp"
#include "support/catch.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {
namespace {

/// Runs a line in the sandbox, with each "ECHO" as the program in echo/. False if it fails.
bool run_line(const Sandbox& sandbox, std::string line) {
  const std::string program = '"' + std::string(LCDGLYPH_ECHO) + '"';
  for (auto at = line.rfind("ECHO"); at != std::string::npos;) {
    line.replace(at, 4, program);
    at = at == 0 ? std::string::npos : line.rfind("ECHO", at - 1);
  }
  const std::filesystem::path before = std::filesystem::current_path();
  current_path(sandbox.path());
#ifdef _WIN32
  const int status = ::_wsystem(to_path('"' + line + '"').c_str());  // cmd takes off one pair.
#else
  const int status = std::system(line.c_str());
#endif
  current_path(before);
  return status == 0;
}

TEST_CASE("arguments are UTF-8, and so are messages") {
  const Sandbox sandbox;
  sandbox.write("in", "text");
  REQUIRE(run_line(sandbox, R"(ECHO Київ.txt "Жук ガ🔔" "" "*" <in 2>err)"));
  CHECK(sandbox.read("err") == "Жук ガ🔔\n\n*\n");
  CHECK(sandbox.read("Київ.txt") == "text");
}

TEST_CASE("every byte passes through the standard streams as it is") {
  std::string bytes = "\r\n";
  for (int i = 0; i < 100'000; ++i) bytes += static_cast<char>(i);
  const Sandbox sandbox;
  sandbox.write("in", bytes);
  REQUIRE(run_line(sandbox, GENERATE("ECHO - <in >out", "ECHO - <in | ECHO out")));
  CHECK((sandbox.read("out") == bytes));
}

TEST_CASE("the file behind standard input is an input too") {
  const Sandbox sandbox;
  sandbox.write("in", "text");
  CHECK_FALSE(run_line(sandbox, "ECHO in <in 2>err"));
  CHECK_THAT(sandbox.read("err"), has("it is also an input"));
}

TEST_CASE("a signal leaves no draft behind") {
  const Sandbox sandbox;
  sandbox.write("in", "text");
  CHECK_FALSE(run_line(sandbox, "ECHO interrupted <in"));
  CHECK(folder_entries(sandbox.path()) == std::vector<std::string>{"in"});
}

}  // namespace
}  // namespace lcdglyph::detail
