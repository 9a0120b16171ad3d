// Screens that follow one another on standard input.
#include <fmt/core.h>

#include <random>

#include "glass.hpp"
#include "host/unicode/utf.hpp"
#include "stand_in.hpp"
#include "support/catch.hpp"
#include "support/notation.hpp"

namespace lcdglyph::detail {
namespace {

/// A script that waits for the test to make a file, or else ends.
std::string await(const std::string& file) {
  return fmt::format(
      "for i in {{1..3000}}; do [ -e {0} ] && break; sleep 0.01; done; [ -e {0} ] || exit", file);
}

TEST_CASE("a screen is shown as soon as it is whole, and the next costs only its differences") {
  StandInBus bus;
  model::Controller& controller = bus.module.controller();
  bool is_first_whole = false;
  std::vector<model::Transfer> later;
  controller.observer = [&](model::Transfer transfer) {
    if (is_first_whole) return later.push_back(transfer);
    is_first_whole = bus.module.code_at(4, 1) == '9';
    if (is_first_whole) bus.sandbox.write("seen", "");
  };
  // Ю is new, and comes ahead of the old letters in any plan that starts afresh.
  bus.run("(printf ' ЖЩ\\n12:09\\n'; " + await("seen") +
          "; printf '%s\\n' ЮЖЩ 12:10 ЮЖЩ 12:10) |"
          "show --size 16x2");
  REQUIRE(is_first_whole);
  CHECK(glass_of(bus.module) == encoded_glass("ЮЖЩ\n12:10", {.size = "16x2"}).front());
  CHECK(std::ranges::count(later, true, &model::Transfer::data) == 8 + 1 + 2);
  CHECK(std::ranges::count(later, false, &model::Transfer::data) == 3);
}

TEST_CASE("between two screens a cell shows its old glyph, its new one or nothing") {
  const auto [columns, rows, slots] =
      GENERATE(table<int, int, int>({{8, 2, 8}, {8, 2, 3}, {24, 4, 8}}));
  // Each screen brings new letters, and keeps some of the last.
  const std::u32string letters = U"БГДЖИЛФЦЧШЩЮЯąęłżśćńźáéíóúčřěšžőűΔΛΞΨΦàèìòùâêîôû";
  std::mt19937 random(13);
  std::string text;
  std::string script;
  for (int screen = 0; screen < 36; ++screen) {
    std::string lines;
    for (int y = 0; y < rows; ++y) {
      for (int x = 0; x < 7; ++x)
        lines += to_utf8(random() % 4 == 0 ? U'a' : letters[screen + random() % 12]);
      lines += std::to_string(screen % 10) + '\n';
    }
    text += lines;
    script += fmt::format("printf {}; {}\n", shell_word(lines), await(std::to_string(screen)));
  }
  const std::string size = fmt::format("{}x{}", columns, rows);
  const std::vector<GlassDots> screens = encoded_glass(text, {.size = size}, {.slots = slots});

  StandInBus bus({columns, rows});
  if (rows == 4)
    bus.plug<model::Pcf8574>(0x27, model::Soldering{0, -1, 2, {4, 5, 6, 7}, 3, false, 1});
  std::size_t next = 0;
  int wrong_cells = 0;
  const auto look = [&](model::Transfer) {
    const GlassDots now = glass_of(bus.module);
    const GlassDots& coming = screens[std::min(next, screens.size() - 1)];
    for (std::size_t i = 0; i < now.size(); ++i) {
      const bool is_old = next > 0 && now[i] == screens[next - 1][i];
      wrong_cells += !is_old && now[i] != coming[i] && now[i] != model::Dots{};
    }
    if (next < screens.size() && now == coming) bus.sandbox.write(std::to_string(next++), "");
  };
  for (int i = 0; i < bus.module.controller_count(); ++i) bus.module.controller(i).observer = look;
  CHECK(bus.run(fmt::format("({}) | show --size {} --slots {}", script, size, slots)).status == 0);
  CHECK(next == screens.size());
  CHECK(wrong_cells == 0);
  CHECK(bus.module.violations().empty());
  for (int y = 0; y < rows; ++y) {
    for (const std::uint8_t code : bus.module.codes_in(y)) CHECK((code < slots || code >= ' '));
  }
}

TEST_CASE("a last screen that is not full is shown at the end") {
  StandInBus bus({2, 2});
  CHECK(bus.run("printf 'ab\\r\\ncd\\r\\ne' | show --size 2x2").err.empty());
  CHECK(bus.module.codes_in(0) == hex("65 20"));
  CHECK(bus.module.codes_in(1) == hex("20 20"));
}

TEST_CASE("a lost byte is made good, and a module that is gone ends the stream") {
  StandInBus bus;
  const int lost = GENERATE(5, 70, 111, 160, 223);
  int count = 0;
  const std::string script = "printf 'Жук\\none\\nЩука\\ntwo\\n' | show --size 16x2 --address 0x27";
  SECTION("lost") {
    bus.wires.refuses = [&] { return ++count == lost; };
    CHECK(bus.run(script).status == 0);
    CHECK(glass_of(bus.module) == encoded_glass("Щука\ntwo", {.size = "16x2"}).front());
  }
  SECTION("gone") {
    bus.wires.refuses = [&] { return ++count >= lost; };
    CHECK_THAT(bus.run(script).err, has("no answer at 0x27"));
  }
  CHECK(count > lost);
}

}  // namespace
}  // namespace lcdglyph::detail
