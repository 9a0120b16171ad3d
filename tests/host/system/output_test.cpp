#include "host/system/output.hpp"

#include "support/catch.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {
namespace {

TEST_CASE("an output that is not committed leaves the old file and nothing else") {
  const Sandbox sandbox;
  OutputGuard guard;
  Output(sandbox.write("out", "old"), guard).write("new");
  CHECK(sandbox.run("ls -A; cat out").out == "out\nold");
}

TEST_CASE("replacing a file keeps its permissions and the link to it") {
  const Sandbox sandbox;
  sandbox.run("touch real; chmod 640 real; ln -s real link");
  write_file(sandbox.path("link"), "new");
  CHECK(sandbox.run("stat -c %a real; readlink link; cat real").out == "640\nreal\nnew");
}

TEST_CASE("an input is never replaced, under any name") {
  const Sandbox sandbox;
  sandbox.run("echo text > in; ln -s in alias");
  OutputGuard guard{{sandbox.path("in")}};
  CHECK_THROWS_WITH(write_file(sandbox.path("alias"), "", guard), has("it is also an input"));
}

TEST_CASE("updating a file with the bytes that it has keeps its date") {
  const Sandbox sandbox;
  sandbox.run("printf same > out; touch -d @1000 out");
  OutputGuard guard;
  update_file(sandbox.path("out"), "same", guard);
  CHECK(sandbox.run("stat -c %Y out").out == "1000\n");
  update_file(sandbox.path("out"), "else", guard);
  CHECK(sandbox.read("out") == "else");
}

TEST_CASE("a full disk is an error") {
  CHECK_THROWS_WITH(write_file("/dev/full", "x"), has("/dev/full: error: cannot write it"));
}

}  // namespace
}  // namespace lcdglyph::detail
