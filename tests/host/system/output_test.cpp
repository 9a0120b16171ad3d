#include "host/system/output.hpp"

#include "host/system/input.hpp"
#include "support/catch.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {
namespace {

TEST_CASE("an output replaces the old file when it is committed, and leaves nothing else") {
  const bool commits = GENERATE(false, true);
  const Sandbox sandbox;
  OutputGuard guard;
  {
    Output output(sandbox.write("Жук", "the old text"), guard);
    output.write("new");
    CHECK(sandbox.read("Жук") == "the old text");
    if (commits) output.commit();
  }
  CHECK(sandbox.read("Жук") == (commits ? "new" : "the old text"));
  CHECK(folder_entries(sandbox.path()) == std::vector<std::string>{"Жук"});
}

TEST_CASE("a file that cannot be written is named, with the cause") {
  const Sandbox sandbox;
  CHECK_THROWS_WITH(write_file(sandbox.path("absent/Жук"), ""),
                    has("Жук: error: cannot write it: No such file"));
  CHECK_THROWS_WITH(write_file(sandbox.path(), ""), has("cannot write it: Is a directory"));
}

TEST_CASE("an input is never replaced, under any name") {
  const Sandbox sandbox;
  OutputGuard guard{{sandbox.write("in", "text")}};
  std::filesystem::create_hard_link(sandbox.path("in"), sandbox.path("alias"));
  CHECK_THROWS_WITH(write_file(sandbox.path("alias"), "", guard), has("it is also an input"));
}

TEST_CASE("updating a file with the bytes that it has keeps its date") {
  const Sandbox sandbox;
  const auto path = sandbox.write("Жук", "same\r\n");
  last_write_time(path, last_write_time(path) - std::chrono::hours(48));
  const auto date = last_write_time(path);
  OutputGuard guard;
  update_file(path, "same\r\n", guard);
  CHECK((last_write_time(path) == date));
  update_file(path, "else\r\n", guard);
  CHECK(sandbox.read("Жук") == "else\r\n");
}

}  // namespace
}  // namespace lcdglyph::detail
