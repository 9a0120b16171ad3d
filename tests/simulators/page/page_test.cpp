// generated/lcdglyph.html. user.py works it in Chromium, and leaves what it copied and saved.
#include <fmt/core.h>

#include "host/preview/drawing.hpp"
#include "host/system/input.hpp"
#include "simulators/arduino/uno.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {
namespace {

using namespace std::chrono_literals;

Picture picture_in(const Sandbox& sandbox, const std::string& name) {
  return decode_picture(sandbox.read(name), name);
}

Picture picture_of(const model::Module& module) {
  RenderedScreen screen{.columns = module.glass().columns};
  for (int cell = 0; cell < screen.columns * module.glass().rows; ++cell) {
    screen.cells.emplace_back(Cell::dots_5x8,
                              module.dots_at(cell % screen.columns, cell / screen.columns));
  }
  return screens_picture({&screen, 1});
}

TEST_CASE_METHOD(Sandbox, "the page is what its source gives, and is under a megabyte") {
  const Outcome built =
      run(shell_word(source_dir() / "tools/page/build") + " \"$(command -v lcdglyph)\" page.html");
  INFO(built.out << built.err);
  REQUIRE(built.status == 0);
  INFO("if it is stale, run tools/dev refresh");
  CHECK((read("page.html") == read_bytes(source_dir() / "generated/lcdglyph.html")));
  CHECK(read("page.html").size() < 1'000'000);
}

TEST_CASE_METHOD(Sandbox, "the page shows what preview does, and what its sketches do on an Uno") {
  const Outcome used = run(fmt::format("{} {} {}", shell_word(DEBIAN_PYTHON),
                                       shell_word(source_dir() / "tests/simulators/page/user.py"),
                                       shell_word(source_dir())));
  INFO(used.err);
  REQUIRE(used.status == 0);

  const std::vector<std::string> pictures = folder_entries(path("preview"));
  CHECK(pictures.size() == 3 * folder_entries(source_dir() / "fonts/charsets").size());
  for (const std::string& name : pictures) {
    CAPTURE(name);
    CHECK((picture_in(*this, "page/" + name) == picture_in(*this, "preview/" + name)));
  }

  for (const std::string sketch : {"pins", "backpack"}) {
    CAPTURE(sketch);
    Uno uno(build_sketch(path(sketch + ".ino")), {20, 4});
    model::Pcf8574 expander(uno.module, model::usual_soldering);
    model::I2cWires wires{&expander, 0x3F};
    sketch == "pins" ? uno.board.connect(ParallelPinNumbers{}) : uno.board.connect(wires);
    uno.board.run_for(400ms);
    CHECK((picture_of(uno.module) == picture_in(*this, "sketch.png")));
  }
}

}  // namespace
}  // namespace lcdglyph::detail
