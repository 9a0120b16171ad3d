#include "support/catch.hpp"
#include "support/paths.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {
namespace {

TEST_CASE("on an ESP8266, bytes in flash are read by the core's aligned read") {
  const Sandbox sandbox;
  sandbox.write("pgmspace.h", "#define pgm_read_byte(address) 42\n");
  sandbox.write("main.cpp", R"(
    #include <lcdglyph/detail/flash.hpp>
    using lcdglyph::detail::from_flash;
    int main() { return from_flash(uint8_t{1}) != 42 || from_flash('a') != 42 || from_flash(700) != 700; }
  )");
  const Outcome outcome =
      sandbox.run("c++ -std=c++11 -DESP8266 -I. -I" +
                  shell_word(source_dir() / "libglyph/firmware") + " main.cpp && ./a.out");
  CAPTURE(outcome.err);
  CHECK(outcome.status == 0);
}

}  // namespace
}  // namespace lcdglyph::detail
