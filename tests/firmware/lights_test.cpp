// Contrast, brightness and backlights, and the shield's buttons.
#include <lcdglyph/bus/backlit.hpp>

#include "firmware/rigs.hpp"

namespace lcdglyph::detail {
namespace {

template <class Rig>
using DriverOn = Driver<typename Rig::Bus, Geometry<16, 2>>;

TEMPLATE_TEST_CASE("the driver changes the contrast between two letters", "", St7032, Us2066) {
  OwnI2cRig<TestType> rig({16, 2});
  rig.wires.clock_khz = GENERATE(100, 400);
  DriverOn<OwnI2cRig<TestType>> driver(rig.bus());
  driver.begin();
  driver.write("A");
  const int level = GENERATE(0, 0x1A, 63);
  CHECK(driver.set_contrast(level) == Status::ok);
  driver.write("B");
  const model::Registers& registers = rig.module.controller().registers;
  CHECK(registers.contrast == level);
  CHECK_FALSE(registers.second_table);
  CHECK(registers.two_lines);
  CHECK(text_in(rig.module, 0).starts_with("AB "));
}

TEST_CASE("no contrast turns an ST7032's booster on or off") {
  const bool booster = GENERATE(false, true);
  OwnI2cRig<St7032> rig({16, 2});
  DriverOn<OwnI2cRig<St7032>> driver(rig.bus(booster ? St7032::at_3v3() : St7032::at_5v()));
  driver.begin();
  driver.set_contrast(63);
  CHECK(driver.set_contrast(64) == Status::unsupported);
  CHECK(rig.module.controller().registers.contrast == 63);
  CHECK(rig.module.controller().registers.booster == booster);
  CHECK(driver.set_brightness(Brightness::half) == Status::unsupported);
}

TEST_CASE("the driver dims a VFD") {
  const auto [level, percent] =
      GENERATE(Catch::Generators::table<Brightness, int>({{Brightness::full, 100},
                                                          {Brightness::three_quarters, 75},
                                                          {Brightness::half, 50},
                                                          {Brightness::quarter, 25}}));
  ParallelRig<> rig({16, 2}, "pt6314");
  DriverOn<ParallelRig<>> driver(rig.bus());
  driver.begin();
  driver.write("A");
  driver.set_brightness(level);
  driver.write("B");
  CHECK(rig.module.controller().brightness_percent() == percent);
  CHECK(text_in(rig.module, 0).starts_with("AB "));
}

struct Lamp {
  void set(bool on) const { *lit = on; }
  bool* lit;
};

TEST_CASE("a backlight on a pin is lit by begin, and once put out stays out") {
  using Bus = Backlit<ParallelRig<>::Bus, Lamp>;
  ParallelRig<> rig({16, 2});
  bool lit = false;
  Screen<Bus, Geometry<16, 2>> screen(charsets::a00, Bus(rig.bus(), Lamp{&lit}));
  screen.begin();
  CHECK(lit);
  screen.set_backlight(false);
  screen.recover();
  screen.begin();
  CHECK_FALSE(lit);
}

TEST_CASE("the shield has a colour for each mix of its lights, and keeps it while they are out") {
  const auto [color, lights] =
      GENERATE(Catch::Generators::table<int, std::string>({{shield::red, "R"},
                                                           {shield::green, "G"},
                                                           {shield::blue, "B"},
                                                           {shield::red | shield::blue, "RB"}}));
  ShieldRig rig({16, 2});
  DriverOn<ShieldRig> driver(rig.bus());
  driver.begin();
  CHECK(rig.device.lights() == "RGB");
  driver.bus().outputs().color = color;
  driver.set_backlight(false);
  driver.write("A");
  CHECK(rig.device.lights().empty());
  driver.set_backlight(true);
  CHECK(rig.device.lights() == lights);
}

TEST_CASE("the shield's buttons are read, and none is down when it is unplugged") {
  ShieldRig rig({16, 2});
  DriverOn<ShieldRig> driver(rig.bus());
  driver.begin();
  CHECK(driver.bus().outputs().buttons() == 0);
  rig.device.grounded = 0b01001;
  CHECK(driver.bus().outputs().buttons() == (shield::select | shield::up));
  rig.wires.device = nullptr;
  CHECK(driver.bus().outputs().buttons() == 0);
}

TEST_CASE("the shield starts though another program has moved its registers") {
  ShieldRig rig({16, 2});
  const Bytes set_bank = hex("0A 80");
  rig.port().write(0x20, set_bank.data(), 2);
  DriverOn<ShieldRig> driver(rig.bus());
  driver.begin();
  driver.write("A");
  CHECK(rig.module.code_at(0, 0) == 'A');
}

}  // namespace
}  // namespace lcdglyph::detail
