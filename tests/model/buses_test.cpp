#include "model/ports.hpp"
#include "model/powered.hpp"

namespace lcdglyph::detail {
namespace {

/// The times of one write, at the least that an HD44780 at 2.7 V allows.
struct Waveform {
  model::Time address_setup = 60ns;
  model::Time high_before_data = 255ns;
  model::Time data_setup = 195ns;
  model::Time data_hold = 10ns;
  model::Time further_address_hold = 10ns;
  model::Time rest = 470ns;
};

struct Wired : Powered {
  void pulse(bool rs, std::uint8_t data, const Waveform& wave = {}) {
    const auto hold = [this](model::Time time) {
      module.drive(pins);
      module.wait(time);
    };
    pins.rs = rs;
    hold(wave.address_setup);
    pins.enable[0] = true;
    hold(wave.high_before_data);
    pins.data = data;
    hold(wave.data_setup);
    pins.enable[0] = false;
    hold(wave.data_hold);
    pins.data = 0xFF;
    hold(wave.further_address_hold);
    pins.rs = !rs;
    hold(wave.rest);
  }

  void enter_four_bits() {
    pulse(false, 0x2F);
    module.wait(5ms);
  }

  model::Pins pins;
};

TEST_CASE_METHOD(Wired, "two nibbles at the very limits of the timing make a byte") {
  enter_four_bits();
  pulse(true, 0x4F);
  CHECK(module.interface().holds_half_byte());
  pulse(true, 0x1F);
  CHECK(module.code_at(0, 0) == 'A');
  CHECK(complaint().empty());
}

TEST_CASE_METHOD(Wired, "a nanosecond less of any of those times is a violation") {
  const auto [time, what] = GENERATE(std::pair(&Waveform::address_setup, "set-up time of RS"),
                                     std::pair(&Waveform::high_before_data, "high time of E"),
                                     std::pair(&Waveform::data_hold, "hold time of the data"),
                                     std::pair(&Waveform::further_address_hold, "hold time of RS"),
                                     std::pair(&Waveform::rest, "cycle time of E"));
  Waveform wave;
  wave.*time -= 1ns;
  enter_four_bits();
  pulse(false, 0x8F, wave);
  pulse(false, 0x0F, wave);
  CHECK_THAT(complaint(), has(what));
}

TEST_CASE_METHOD(Wired, "data that comes late is a violation") {
  pulse(true, 'A', {.high_before_data = 256ns, .data_setup = 194ns});
  CHECK_THAT(complaint(), has("set-up time of the data is 194 ns, and must be 195"));
}

TEST_CASE_METHOD(Wired, "even a first nibble must wait for the controller") {
  pulse(false, 0x2F);
  pulse(true, 0x4F);
  CHECK_THAT(complaint(), has("while busy"));
}

TEST_CASE_METHOD(Wired, "RS must not change while E is high") {
  module.drive({.enable = {true}});
  module.drive({.rs = true, .enable = {true}});
  CHECK_THAT(complaint(), has("while E is high"));
}

TEST_CASE_METHOD(Wired, "a read needs its delay, and data lines that are left alone") {
  instruct("85");
  const auto [data, delay, what] =
      GENERATE(std::tuple(0xFF, 360ns, ""), std::tuple(0xFF, 359ns, "E rising to a read"),
               std::tuple(0x0F, 360ns, "both sides"));
  pins = {.rw = true, .data = static_cast<std::uint8_t>(data)};
  module.drive(pins);
  module.wait(1us);
  pins.enable[0] = true;
  module.drive(pins);
  module.wait(delay);
  CHECK(module.data() == 0x05);
  CHECK_THAT(complaint(), has(what));
  CHECK(complaint().empty() == (*what == 0));
}

TEST_CASE_METHOD(Wired, "a backpack that raises E as it changes RS breaks the set-up time") {
  model::Pcf8574 expander(module, model::usual_soldering);
  expander.receive(0x08);
  module.wait(90us);
  expander.receive(0x4D);
  CHECK_THAT(complaint(), has("set-up time of RS"));
}

TEST_CASE("control bytes choose the register, and a fast clock overruns the chip unnoticed") {
  Powered aip("aip31068");
  model::ControllerI2c device(aip.module);
  model::I2cWires wires{.device = &device, .address = 0x3E, .clock_khz = GENERATE(100, 400)};
  const auto bytes = hex("80 81 C0 41 40 42 43");
  CHECK(model::I2cPort(aip.module, wires).write(0x3E, bytes.data(), bytes.size()));
  CHECK((aip.module.codes_in(0) == hex("20 41 42 43")) == (wires.clock_khz == 100));
  CHECK(aip.complaint().empty() == (wires.clock_khz == 100));
  CHECK_FALSE(model::I2cPort(aip.module, wires).write(0x3F, bytes.data(), 1));
}

TEST_CASE_METHOD(Powered, "a serial controller must not be put in 4-bit mode") {
  model::write_serially(module, {false, 0x28});
  CHECK_THAT(complaint(), has("DL must be 1"));
}

}  // namespace
}  // namespace lcdglyph::detail
