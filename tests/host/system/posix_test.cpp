#ifndef _WIN32

#include "host/system/output.hpp"
#include "support/catch.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {
namespace {

TEST_CASE("replacing a file keeps its permissions and the link to it") {
  const Sandbox sandbox;
  sandbox.run("touch real; chmod 640 real; ln -s real link");
  write_file(sandbox.path("link"), "new");
  CHECK(sandbox.run("stat -c %a real; readlink link; cat real").out == "640\nreal\nnew");
}

TEST_CASE("an input is not replaced through a symbolic link") {
  const Sandbox sandbox;
  sandbox.run("echo text > in; ln -s in alias");
  OutputGuard guard{{sandbox.path("in")}};
  CHECK_THROWS_WITH(write_file(sandbox.path("alias"), "", guard), has("it is also an input"));
}

TEST_CASE("a full disk is an error") {
  CHECK_THROWS_WITH(write_file("/dev/full", "x"), has("/dev/full: error: cannot write it"));
}

}  // namespace
}  // namespace lcdglyph::detail

#endif
