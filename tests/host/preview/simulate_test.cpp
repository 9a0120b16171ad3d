#include "host/preview/simulate.hpp"

#include "host/text/encoder.hpp"
#include "support/catch.hpp"
#include "support/compiled.hpp"

namespace lcdglyph::detail {
namespace {

TEST_CASE("the model, driven by the firmware, shows the dots that the codes stand for") {
  std::vector<Display> displays = {{load_rom("a00"), Size{20, 4}},
                                   {load_rom("a02"), Size{40, 4}},
                                   {load_rom("a00"), Size{24, 3}},
                                   {load_rom("melt-0"), Size{8, 2}},
                                   {load_rom("us2066-c"), Size{20, 3}},
                                   {load_rom("a00"), Size{16, 1}, Cell::dots_5x10},
                                   {load_rom("european-0b")}};
  for (const Module& module : modules()) displays.push_back(display_of(module));
  std::mt19937 random(6);
  for (const Display& display : displays) {
    Ladders ladders({display.rom, display.cell});
    const std::string text =
        random_text(random, U" agиИйЖдлпяłżąếληガ🔔Їє®\n", display.size ? 150 : 30);
    CAPTURE(display.rom.name, text);
    const auto check = [&](const EncodedScreen& screen) {
      CHECK(simulate(screen, display).cells == render(screen, display).cells);
    };
    Encoder encoder(ladders,
                    {.size = display.size, .align = Align::center, .overflow = Overflow::wrap},
                    {{check}});
    encoder.feed({"t", text});
    encoder.finish();
  }
}

}  // namespace
}  // namespace lcdglyph::detail
