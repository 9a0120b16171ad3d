#include <fmt/core.h>

#include "simulators/cortex_m0/firmware/scenario.hpp"
#include "support/catch.hpp"
#include "support/paths.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {
namespace {

TEST_CASE("a Cortex-M0 sends the same bytes as the host") {
  static std::string on_host;
  scenario::run([](const char* text) { on_host += text; });
  REQUIRE_THAT(on_host, has("4D 49 1D 19"));  // The letter A.

  const Outcome on_arm = shell(fmt::format(
      "root={}; here=$root/tests/simulators/cortex_m0/firmware\n"
      "arm-none-eabi-gcc -std=c++11 -Os -mcpu=cortex-m0 -mthumb -fno-exceptions -fno-rtti -Wall "
      "-Wextra -Wshadow -Werror -nostartfiles -I\"$root/libglyph/firmware\" -I\"$root/generated\" "
      "-T \"$here/flash_only.ld\" \"$here/main.cpp\" -o main.elf &&\n"
      "timeout 20 qemu-system-arm -M microbit -display none -monitor none -serial none "
      "-chardev file,id=out,path=out -semihosting-config enable=on,chardev=out -kernel main.elf &&"
      "cat out",
      shell_word(source_dir())));
  INFO(on_arm.err);
  REQUIRE(on_arm.status == 0);
  CHECK(on_arm.out == on_host);
}

}  // namespace
}  // namespace lcdglyph::detail
