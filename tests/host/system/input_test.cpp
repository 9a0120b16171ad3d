#include "host/system/input.hpp"

#include "support/catch.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {
namespace {

TEST_CASE("a file's name is UTF-8, on the way to the disk and back") {
  const Sandbox sandbox;
  sandbox.write("Жук/ガ🔔.txt", "text");
  CHECK(std::filesystem::exists(sandbox.path() / u"Жук" / u"ガ🔔.txt"));
  CHECK(folder_entries(sandbox.path("Жук")) == std::vector<std::string>{"ガ🔔.txt"});
  CHECK(read_bytes(sandbox.path("Жук/ガ🔔.txt")) == "text");
}

TEST_CASE("a file that cannot be read is named, with the cause") {
  const Sandbox sandbox;
  CHECK_THROWS_WITH(read_bytes(sandbox.path("Жук")),
                    has("Жук: error: cannot read it: No such file"));
  CHECK_THROWS_WITH(read_bytes(sandbox.path()), has("cannot read it: Is a directory"));
}

TEST_CASE("a file's size is known before it is read") {
  const Sandbox sandbox;
  CHECK(Input(sandbox.write("in", "12345")).size() == 5U);
  CHECK_THROWS_WITH(read_bytes(sandbox.path("in"), 4), has("larger than the limit"));
}

TEST_CASE("two names may lead to one file") {
  const Sandbox sandbox;
  sandbox.write("folder/one", "same");
  sandbox.write("two", "same");
  CHECK(same_file(sandbox.path("two"), sandbox.path("folder/../two")));
  CHECK(same_file(sandbox.path("new"), sandbox.path("./new")));
  CHECK_FALSE(same_file(sandbox.path("two"), sandbox.path("folder/one")));
}

}  // namespace
}  // namespace lcdglyph::detail
