// The WS0010: its start-up from any state, its long Clear and its font tables.
#include <lcdglyph/bus/ws0010.hpp>

#include "firmware/rigs.hpp"

namespace lcdglyph::detail {
namespace {

template <std::uint8_t DataLines = 4>
struct OledRig : ParallelRig<DataLines> {
  using Bus = Ws0010<typename ParallelRig<DataLines>::Bus>;
  explicit OledRig(const model::PanelGeometry& glass) : ParallelRig<DataLines>(glass, "ws0010") {}
};

struct OledBackpackRig : Pcf8574Rig {
  using Bus = Ws0010<Pcf8574Rig::Bus>;
  explicit OledBackpackRig(const model::PanelGeometry& glass)
      : Pcf8574Rig(glass, model::usual_soldering, "ws0010") {}
};

/// Clocks in half of an instruction, as a program does that is reset just then.
void leave_half_a_byte(model::Module& module, int nibble) {
  model::PinPort port(module, 4);
  port.delay_us(1);
  port.set_data(static_cast<std::uint8_t>(nibble << 4));
  Pacer<model::PinPort>::clock_in(port, 0, 0, false);
}

TEMPLATE_TEST_CASE("a WS0010 starts, clears and shows glyphs", "", OledRig<4>, OledRig<8>,
                   OledBackpackRig) {
  Running<Geometry<16, 2>, TestType> oled;
  oled.show("0123456789012345\n0123456789012345");
  oled.show("");
  oled.show("Дождь\nветер");
  CHECK(render(oled.module) == picture_of("Дождь\nветер", charsets::a00_ru, {16, 2}));
}

TEST_CASE("a WS0010 is not served by the HD44780's start-up") {
  ParallelRig<> rig({16, 2}, "ws0010");
  Driver<ParallelRig<>::Bus, Geometry<16, 2>>(rig.bus()).begin();
  CHECK_FALSE(rig.module.controller().lights_glass());
  rig.module.forgive();
}

TEST_CASE("a WS0010 starts after a warm reset, in the middle of any byte and in a new font") {
  OledRig<> rig({16, 2});
  Driver<OledRig<>::Bus, Geometry<16, 2>> before(rig.bus());
  before.begin();
  before.write("old");
  before.set_cursor(0, GENERATE(0, 1));
  if (const int nibble = GENERATE(range(-1, 16)); nibble >= 0)
    leave_half_a_byte(rig.module, nibble);
  rig.module.controller().registers.graphic = true;

  Driver<OledRig<>::Bus, Geometry<16, 2>> after(rig.bus());
  after.begin(Cell::dots_5x8, Page::function_set_2);
  after.write("A");
  after.clear();
  after.write("B");
  CHECK(rig.module.codes_in(0) == padded(hex("42"), 16));
  CHECK(rig.module.controller().registers.free_bits == 2);
  CHECK(rig.module.controller().lights_glass());
}

TEST_CASE("recovery brings a WS0010 into step") {
  Running<Geometry<16, 2>, OledRig<>> oled;
  oled.show("Дождь");
  leave_half_a_byte(oled.module, GENERATE(range(0, 16)));
  oled.screen.recover();
  oled.screen.flush();
  CHECK(render(oled.module) == picture_of("Дождь", charsets::a00_ru, {16, 2}));
}

TEST_CASE("each of a WS0010's font tables can be had on eight lines") {
  const int table = GENERATE(0, 1, 2, 3);
  OledRig<8> rig({16, 2});
  Driver<OledRig<8>::Bus, Geometry<16, 2>>(rig.bus()).begin(Cell::dots_5x8,
                                                            static_cast<Page>(table));
  CHECK(rig.module.controller().registers.free_bits == table);
}

}  // namespace
}  // namespace lcdglyph::detail
