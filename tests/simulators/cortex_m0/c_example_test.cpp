#include <fmt/core.h>

#include "host/image/picture.hpp"
#include "host/preview/drawing.hpp"
#include "model/ports.hpp"
#include "support/catch.hpp"
#include "support/notation.hpp"
#include "support/paths.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {
namespace {

TEST_CASE_METHOD(Sandbox, "the example in C shows on a Cortex-M0 what preview does") {
  // Linked by the C compiler, so with no C++ run-time library.
  const Outcome outcome = run(fmt::format(R"(set -e; root={}; example=$root/examples/c_cortex_m0
    lcdglyph generate "$example/boiler.toml" --format c -o boiler.h
    lcdglyph preview --project "$example/boiler.toml" $'{{water}}      64°C\n{{power}}' -o preview.png
    flags=(-mcpu=cortex-m0 -mthumb -Os -Wall -Wextra -Wpedantic -Wshadow -Werror -I. -I"$root/libglyph/c")
    arm-none-eabi-g++ "${{flags[@]}}" -std=c++11 -fno-exceptions -fno-rtti -ffunction-sections -fdata-sections \
      -I"$root/libglyph/firmware" -I"$root/generated" -c "$root/libglyph/c/lcdglyph.cpp"
    arm-none-eabi-gcc "${{flags[@]}}" -std=c99 --specs=nano.specs -nostartfiles -Wl,--gc-sections \
      -T "$example/nrf51.ld" "$example"/*.c lcdglyph.o -o boiler.elf
    timeout 20 qemu-system-arm -M microbit -display none -monitor none -serial none \
      -chardev file,id=out,path=out -semihosting-config enable=on,chardev=out -kernel boiler.elf)",
                                          shell_word(source_dir())));
  INFO(outcome.err);
  REQUIRE(outcome.status == 0);

  model::Module module(model::chip_named("slowest"), {16, 2}, rom_bin(load_rom("a00")));
  model::Pcf8574 backpack(module, model::usual_soldering);
  model::I2cWires wires{&backpack};
  model::I2cPort port(module, wires);
  const std::string log = read("out");
  for (const std::string_view line : split_lines(log)) {
    const Codes bytes = hex(line.substr(line.find(' ') + 1));
    if (line.starts_with("wait")) {
      port.delay_us(bytes.at(0) << 8 | bytes.at(1));
    } else {
      CHECK(port.write(bytes.at(0), bytes.data() + 1, bytes.size() - 1));
    }
  }
  CAPTURE(module.violations());
  CHECK(module.violations().empty());

  RenderedScreen screen{.columns = 16};
  for (int cell = 0; cell < 32; ++cell)
    screen.cells.emplace_back(Cell::dots_5x8, module.dots_at(cell % 16, cell / 16));
  CHECK((screens_picture({&screen, 1}) == decode_picture(read("preview.png"), "preview.png")));
  CHECK(screen.at(0, 0) == dots("..#.. .##.. .###. ##.## #...# #...# .###."));
  CHECK(module.code_at(14, 0) == 0xDF);
}

}  // namespace

}  // namespace lcdglyph::detail
