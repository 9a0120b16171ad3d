#include <random>

#include "firmware/rigs.hpp"

namespace lcdglyph::detail {
namespace {

using namespace std::chrono_literals;

enum class Mishap { stray_pulse, lost_pulse, scrambling, power_dip, refusal };

void scramble(model::Controller& controller, std::mt19937& random) {
  for (std::uint8_t& byte : controller.ddram) byte = random();
  for (std::uint8_t& byte : controller.cgram) byte = random();
  model::Registers& state = controller.registers;
  for (bool* flag : {&state.two_lines, &state.tall, &state.display, &state.cursor, &state.blink,
                     &state.increment, &state.shift_on_write, &state.in_cgram}) {
    *flag = random() % 2 != 0;
  }
  state.address = static_cast<int>(random() % 64);
  state.shift = static_cast<int>(random() % 20);
}

template <class Rig>
void inflict(Rig& rig, Mishap mishap, std::mt19937& random) {
  const int which = static_cast<int>(random() % rig.module.controller_count());
  model::ParallelInterface& interface = rig.module.interface(which);
  interface.first_half_picks_register = random() % 2 != 0;
  if (mishap == Mishap::stray_pulse) interface.add_stray_pulse();
  if (mishap == Mishap::lost_pulse) interface.pulses_to_lose = 1;
  if (mishap == Mishap::scrambling) scramble(rig.module.controller(which), random);
  if (mishap == Mishap::power_dip) rig.module.dip_power();
  if constexpr (requires { rig.refuse_next; }) rig.refuse_next = mishap == Mishap::refusal;
}

/// A screen that changes between two texts, which need different glyphs, beside a pattern of the
/// program's own.
template <class Shape, class Rig>
struct Victim : Running<Shape, Rig> {
  Victim() {
    this->screen.keep_patterns_in(copy);
    this->screen.define(6, hex("15 0A 15 0A 15 0A 15 0A").data());
    this->screen.define(7, hex("01 02 03 04 05 06 07 08").data());
    for (int i = 0; i < 2; ++i) {
      change();
      pictures[i] = render(this->module);
    }
  }

  Status change() {
    this->screen.clear();
    this->screen.print(0, Shape::rows() - 1, ++turn % 2 != 0 ? "ГДЖИЛ 1" : "2ЭЮЯГ");
    this->screen.write(7, Shape::rows() - 1, 7);
    return this->screen.flush();
  }

  bool is_right() { return render(this->module) == pictures[(turn + 1) % 2]; }

  /// Inflicts the mishap at each point of a change in turn, and returns how many there were.
  int suffer_everywhere(Mishap mishap, std::mt19937& random) {
    for (int point = 0;; ++point) {
      int step = 0;
      this->at_each_step = [&] {
        if (step++ == point) inflict(*this, mishap, random);
      };
      const Status status = change();
      this->at_each_step = {};
      if (step <= point) return point;
      CAPTURE(static_cast<int>(mishap), point);
      heal(mishap, status);
    }
  }

  /// A refusal is noticed, and needs only a flush. Nothing else can be noticed for certain.
  void heal(Mishap mishap, Status status) {
    for (int i = 0; i < this->module.controller_count(); ++i) {
      this->module.interface(i).pulses_to_lose = 0;
    }
    if (mishap == Mishap::power_dip) this->module.wait(40ms);
    if (mishap == Mishap::refusal) REQUIRE(status == Status::no_answer);
    if (mishap != Mishap::refusal) REQUIRE(this->screen.recover() == Status::ok);
    REQUIRE(this->screen.flush() == Status::ok);
    REQUIRE(is_right());
    this->module.forgive();
    this->module.forget_traffic();
  }

  std::uint8_t copy[64] = {};
  std::vector<Pattern> pictures[2];
  int turn = 0;
};

TEMPLATE_TEST_CASE("a parallel display recovers from any mishap at any pulse", "",
                   (Victim<Geometry<8, 2>, ParallelRig<4>>),
                   (Victim<Geometry<8, 1>, ParallelRig<8>>),
                   (Victim<Geometry<21, 3>, ParallelRig<4>>)) {
  std::mt19937 random(3);
  TestType victim;
  for (const Mishap mishap :
       {Mishap::stray_pulse, Mishap::lost_pulse, Mishap::scrambling, Mishap::power_dip}) {
    CHECK(victim.suffer_everywhere(mishap, random) > 20);
  }
}

TEST_CASE("so does one that is paced by its busy flag") {
  std::mt19937 random(4);
  Victim<Geometry<8, 2>, ParallelRig<4, Pace::busy_flag>> victim;
  const Mishap mishap = GENERATE(Mishap::stray_pulse, Mishap::lost_pulse, Mishap::power_dip);
  for (int turn = 0; turn < 40; ++turn) {
    victim.at_each_step = [&, steps = 1 + random() % 500]() mutable {
      if (--steps == 0) inflict(victim, mishap, random);
    };
    const Status status = victim.change();
    victim.at_each_step = {};
    victim.heal(mishap, status);
  }
}

TEST_CASE("a display behind a backpack recovers from any mishap at any byte") {
  std::mt19937 random(5);
  Victim<Geometry<8, 2>, Pcf8574Rig> victim;
  for (const Mishap mishap : {Mishap::stray_pulse, Mishap::lost_pulse, Mishap::scrambling,
                              Mishap::power_dip, Mishap::refusal}) {
    CHECK(victim.suffer_everywhere(mishap, random) > 120);
  }
}

TEMPLATE_TEST_CASE("so do the other I2C displays", "", Mcp23008Rig, OwnI2cRig<Rw1063>,
                   OwnI2cRig<St7032>, OwnI2cRig<Us2066>) {
  std::mt19937 random(6);
  Victim<Geometry<8, 2>, TestType> victim;
  for (const Mishap mishap : {Mishap::scrambling, Mishap::power_dip, Mishap::refusal}) {
    CHECK(victim.suffer_everywhere(mishap, random) > 30);
  }
}

TEMPLATE_TEST_CASE("a refusal at any byte of the repair itself is repaired in turn", "", Pcf8574Rig,
                   OwnI2cRig<St7032>, OwnI2cRig<Us2066>) {
  Victim<Geometry<8, 2>, TestType> victim;
  for (int point = 0; point < 100; ++point) {
    victim.refuse_next = true;
    REQUIRE(victim.change() == Status::no_answer);
    victim.at_each_step = [&, step = 0]() mutable { victim.refuse_next = step++ == point; };
    const Status status = victim.screen.flush();
    victim.at_each_step = {};
    victim.heal(Mishap::refusal, status);
  }
}

TEST_CASE("recovering a display that was right changes no dot, and breaks no rule") {
  Victim<Geometry<20, 4>, ParallelRig<8>> victim;
  victim.module.after_write = [&] { REQUIRE(victim.is_right()); };
  victim.module.forget_traffic();
  victim.screen.recover();
  while (victim.screen.flush_some(4) == Status::unfinished) continue;
  CHECK(victim.module.data_bytes.size() == 80 + 64);
}

TEST_CASE("a missing I2C display costs a flush one address, and is filled when it comes") {
  Mcp23008Rig rig({8, 2});
  Screen<Mcp23008Rig::Bus, Geometry<8, 2>> screen(charsets::a00_ru, rig.bus());
  rig.wires.device = nullptr;
  CHECK(screen.begin() == Status::no_answer);
  screen.print(0, 0, "Юг");
  const model::Time before = rig.module.now();
  CHECK(screen.flush() == Status::no_answer);
  CHECK(rig.module.now() - before == 110us);

  rig.wires.device = &rig.device;
  rig.device.power_on();
  rig.module.dip_power();
  CHECK(screen.flush() == Status::ok);
  CHECK(render(rig.module) == picture_of("Юг", charsets::a00_ru, {8, 2}));
}

TEST_CASE("a stuck busy flag gives a time-out, and the next flush repairs the display") {
  Victim<Geometry<8, 2>, ParallelRig<4, Pace::busy_flag>> victim;
  victim.module.controller().stuck = true;
  for (int turn = 0; turn < 2; ++turn) {
    const model::Time before = victim.module.now();
    CHECK(victim.change() == Status::timeout);
    CHECK(victim.module.now() - before < 20ms);
  }
  victim.module.controller().stuck = false;
  victim.module.forgive();
  CHECK(victim.screen.flush() == Status::ok);
  CHECK(victim.is_right());
}

}  // namespace
}  // namespace lcdglyph::detail
