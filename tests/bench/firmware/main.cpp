// Speed and size through the Arduino classes, on a simulated Uno with a 20x4 module.
#include <fmt/core.h>

#include <stdexcept>

#include "host/rom/rom.hpp"
#include "simulators/harness/avr_board.hpp"
#include "simulators/harness/toolchains.hpp"
#include "support/paths.hpp"

namespace lcdglyph::detail {
namespace {

std::filesystem::path own_sketch(const std::string& name) {
  return source_dir() / "tests/bench/firmware/sketches" / (name + ".ino");
}

model::Module slowest_module() {
  return {model::chip_named("slowest"), {20, 4}, rom_bin(load_rom("a00"))};
}

/// The jobs of speed.ino. A floor is the fewest bytes that could do it, at the bus's own rate.
struct Job {
  const char* name;
  int least_bytes;
};

constexpr int screen_bytes = 1 + 80;
constexpr int cgram_bytes = 1 + 64;

constexpr Job jobs[] = {{"Full ASCII screen", screen_bytes},
                        {"Printed again, two digits changed", 3},
                        {"Cleared and printed again", screen_bytes},
                        {"Full Russian screen, held", screen_bytes + cgram_bytes},
                        {"Another over it, held", screen_bytes},
                        {"Cleared, and scrolled by a row", screen_bytes},
                        {"Full Russian screen, row by row", screen_bytes + cgram_bytes},
                        {"Cleared and printed again", screen_bytes},
                        {"The same, two digits changed", screen_bytes},
                        {"Full Russian, a letter at a time", screen_bytes + cgram_bytes},
                        {"Cleared and printed again", screen_bytes},
                        {"A menu, a letter at a time", screen_bytes + cgram_bytes}};

void measure_speed(const std::filesystem::path& elf, bool i2c) {
  model::Module module = slowest_module();
  model::Pcf8574 expander(module, model::usual_soldering);
  model::I2cWires wires{.device = &expander};
  AvrBoard board(elf, module);
  i2c ? board.connect(wires) : board.connect(ParallelPinNumbers{});
  board.tell(i2c ? 1 : 0);
  int bytes = 0;
  int pattern_rows = 0;
  module.controller().observer = [&](model::Transfer transfer) {
    ++bytes;
    if (transfer.data && module.controller().registers.in_cgram) ++pattern_rows;
  };

  const double byte_ms = i2c ? 4 * 0.090 : 0.062;
  for (const Job& job : jobs) {
    board.run();
    bytes = pattern_rows = 0;
    const model::Time start = module.now();
    board.run();
    const std::chrono::duration<double, std::milli> taken = module.now() - start;
    fmt::print("{:<36}{:<10}{:>8.2f}{:>8.2f}{:>8}{:>8}\n", job.name, i2c ? "PCF8574" : "4 bits",
               taken.count(), job.least_bytes * byte_ms, bytes, pattern_rows / 8);
  }
  if (!module.violations().empty()) throw std::runtime_error(module.violations().front());
}

struct Footprint {
  std::size_t flash;
  std::size_t ram;
  std::size_t stack;
};

Footprint footprint_of(const std::filesystem::path& sketch) {
  model::Module module = slowest_module();
  AvrBoard board(build_sketch(sketch), module);
  board.run_for(std::chrono::milliseconds(100));
  return {board.flash_bytes(), board.static_ram_bytes(), board.deepest_stack_bytes()};
}

void measure_sizes() {
  const Footprint empty = footprint_of(own_sketch("empty"));
  fmt::print("\n{:<46}{:>8}{:>8}{:>8}\n", "Bytes above an empty sketch", "flash", "RAM", "stack");
  for (const auto& [name, sketch] : {std::pair("Russian on a00, 4 bits", own_sketch("russian")),
                                     std::pair("The same in capitals", own_sketch("russian_caps")),
                                     std::pair("The example Marquee", zipped_example("Marquee")),
                                     std::pair("The bare driver", own_sketch("bare"))}) {
    const Footprint used = footprint_of(sketch);
    fmt::print("{:<46}{:>8}{:>8}{:>8}\n", name, used.flash - empty.flash, used.ram - empty.ram,
               used.stack - empty.stack);
  }
}

}  // namespace
}  // namespace lcdglyph::detail

int main() try {
  using namespace lcdglyph::detail;
  const std::filesystem::path elf = build_sketch(own_sketch("speed"));
  fmt::print("{:<46}{:>8}{:>8}{:>8}{:>8}\n", "", "ms", "floor", "bytes", "uploads");
  for (const bool i2c : {false, true}) measure_speed(elf, i2c);
  measure_sizes();
} catch (const std::exception& error) {
  fmt::print(stderr, "{}\n", error.what());
  return 1;
}
