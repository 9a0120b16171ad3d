#include <lcdglyph/status.hpp>

#include "simulators/arduino/uno.hpp"

namespace lcdglyph::detail {
namespace {

constexpr const char* weather = "Давление 752\nВетер";

TEST_CASE("each parallel wiring works on an Uno, whatever the sketch has done to Timer 0") {
  const std::vector<int> eight = {6, 7, 8, 9, 5, 4, 3, 2};
  const ParallelPinNumbers wirings[] = {
      {}, {}, {}, {}, {.data = eight, .rw = 10}, {.data = eight}, {.rw = 10}, {.enables = {11, 14}},
      {}};
  const std::filesystem::path elf = build_test_sketch("parallel.ino");
  for (std::uint8_t choice = 0; const ParallelPinNumbers& pins : wirings) {
    CAPTURE(choice);
    const bool large = pins.enables.size() == 2;
    Uno uno(elf, large ? model::PanelGeometry{40, 4} : model::PanelGeometry{16, 2});
    uno.board.connect(pins);
    uno.board.tell(choice++);
    uno.board.run();
    const std::string text = std::string(large ? "\n\n" : "") + weather;
    CHECK(render(uno.module) == picture_of(text.c_str(), charsets::a00_ru, uno.module.glass()));
  }
}

TEST_CASE("each serial bus works on an Uno, with I2C at 400 kHz") {
  const std::filesystem::path elf = build_test_sketch("serial.ino");
  for (std::uint8_t choice = 0; choice < 5; ++choice) {
    CAPTURE(choice);
    Uno uno(elf, {16, 2}, choice == 2 || choice == 4 ? "rw1063" : "slowest");
    model::Pcf8574 pcf8574(uno.module, model::usual_soldering);
    model::Mcp23008 mcp23008(uno.module, {1, -1, 2, {3, 4, 5, 6}, 7});
    model::ControllerI2c rw1063(uno.module);
    model::Latch hc595(uno.module, {1, -1, 2, {6, 5, 4, 3}, 7});
    model::I2cDevice* const devices[] = {&pcf8574, &mcp23008, &rw1063, nullptr, nullptr};
    model::I2cWires wires{.device = devices[choice]};
    uno.board.connect(wires);
    uno.board.connect({.data = 3, .clock = 2, .select = 4, .rs = 5},
                      choice == 3 ? &hc595 : nullptr);
    uno.board.tell(choice);
    CHECK(uno.board.run() == 1 + static_cast<int>(Status::ok));
    CHECK(render(uno.module) == picture_of(weather, charsets::a00_ru, {16, 2}));
  }

  INFO("with nothing on the bus");
  Uno uno(elf, {16, 2});
  model::I2cWires wires;
  uno.board.connect(wires);
  CHECK(uno.board.run() == 1 + static_cast<int>(Status::no_answer));
}

}  // namespace
}  // namespace lcdglyph::detail
