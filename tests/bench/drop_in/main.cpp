// Size and speed of the drop-in's three tiers, on a simulated Uno with a 20x4 module.
#include <fmt/core.h>

#include <stdexcept>

#include "host/rom/rom.hpp"
#include "simulators/harness/avr_board.hpp"
#include "simulators/harness/toolchains.hpp"
#include "support/paths.hpp"

namespace lcdglyph::detail {
namespace {

std::filesystem::path sketch(const std::string& name) {
  return source_dir() / "tests/bench/drop_in/sketches" / (name + ".ino");
}

struct Uno {
  Uno(const std::filesystem::path& elf, bool i2c) : board(elf, module) {
    i2c ? board.connect(wires) : board.connect(ParallelPinNumbers{});
    board.tell(i2c ? 1 : 0);
  }

  model::Module module{model::chip_named("slowest"), {20, 4}, rom_bin(load_rom("a00"))};
  model::Pcf8574 expander{module, model::usual_soldering};
  model::I2cWires wires{.device = &expander};
  AvrBoard board;
};

double next_job_ms(Uno& uno) {
  uno.board.run();
  const model::Time start = uno.module.now();
  uno.board.run();
  if (!uno.module.violations().empty()) throw std::runtime_error(uno.module.violations().front());
  return std::chrono::duration<double, std::milli>(uno.module.now() - start).count();
}

void measure_speeds() {
  const std::filesystem::path elf = build_sketch(sketch("speed"));
  Uno pins(elf, false);
  Uno backpack(elf, true);
  fmt::print("{:<50}{:>9}{:>9}\n", "Full screen, ms", "pins", "PCF8574");
  for (const char* tier : {"ASCII, no charset", "Russian, no buffer", "Russian, buffer"}) {
    for (const char* way : {"by rows", "clear() and again", "a byte at a time"}) {
      fmt::print("{:<25}{:<25}{:>9.2f}{:>9.2f}\n", tier, way, next_job_ms(pins),
                 next_job_ms(backpack));
    }
  }
}

void measure_sizes() {
  fmt::print("\n{:<50}{:>9}{:>9}\n", "Whole sketch, bytes", "flash", "RAM");
  for (const auto& [name, file] :
       {std::pair("Hello on pins", sketch("hello_pins")),
        std::pair("Hello on a PCF8574", sketch("hello_backpack")),
        std::pair("Russian on pins, no buffer", zipped_example("Russian", "LcdGlyphDropIn")),
        std::pair("Russian on pins, buffer", sketch("russian_buffer"))}) {
    const Uno uno(build_sketch(file), false);
    fmt::print("{:<50}{:>9}{:>9}\n", name, uno.board.flash_bytes(), uno.board.static_ram_bytes());
  }
}

}  // namespace
}  // namespace lcdglyph::detail

int main() try {
  lcdglyph::detail::measure_speeds();
  lcdglyph::detail::measure_sizes();
} catch (const std::exception& error) {
  fmt::print(stderr, "{}\n", error.what());
  return 1;
}
