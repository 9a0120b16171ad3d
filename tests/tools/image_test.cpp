#include <nlohmann/json.hpp>

#include "host/image/drawing.hpp"
#include "support/catch.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {
namespace {

Outcome run_on_picture(const Picture& picture, const std::string& script) {
  const Sandbox sandbox;
  sandbox.write("icon.png", to_png(picture));
  return sandbox.run(script);
}

/// Heart, space, bell over bell, heart, space.
Picture six_tiles() {
  using namespace drawing;
  return drawn({heart(), {}, bell(), bell(), heart(), {}}, 3);
}

TEST_CASE("image names a pattern after its file") {
  const Outcome outcome = run_on_picture(drawing::drawn(drawing::heart(), {.scale = 6}),
                                         "lcdglyph image icon.png --format hex\n"
                                         "lcdglyph image - --invert --format hex < icon.png");
  CHECK(outcome.out == "icon\t00 0A 1F 1F 0E 04 00 00\nimage\t1F 15 00 00 11 1B 1F 1F\n");
  CHECK(outcome.err.empty());
}

TEST_CASE("convert does not advise options that it lacks as its own") {
  const Outcome outcome = run_on_picture(drawing::disc(33), "lcdglyph convert icon.png");
  CHECK_THAT(outcome.err, has("give lcdglyph image's --gap"));
}

TEST_CASE("image --sheet gives every cell, even those that the ROM has") {
  const Outcome outcome =
      run_on_picture(six_tiles(), "lcdglyph image icon.png --sheet --format hex | sed -n '2p;$='");
  CHECK(outcome.out == "icon_1\t00 00 00 00 00 00 00 00\n6\n");
}

TEST_CASE("image --cells says which code goes in which cell, in every format") {
  const auto in = [](const std::string& format) {
    return run_on_picture(six_tiles(), "lcdglyph image icon.png --cells 3X2 --format " + format);
  };
  CHECK_THAT(in("art").out, has("//   00 20 01\n//   01 00 20\n"));
  CHECK_THAT(in("bdf").out, has("COMMENT   00 20 01\n"));
  CHECK_THAT(in("c").out, has("icon_cell_codes[2][3] LCDGLYPH_PATTERN = {\n  {0x00, 0x20, 0x01},"));
  CHECK(nlohmann::json::parse(in("json").out)["codes"].dump() == "[[0,32,1],[1,0,32]]");
  const Outcome as_hex = in("hex");
  CHECK(as_hex.out == "icon_0\t00 0A 1F 1F 0E 04 00 00\nicon_1\t04 0E 0E 0E 1F 00 04 00\n");
  CHECK_THAT(as_hex.err, has("00 20 01\n"));
}

TEST_CASE("image fails with the count when the slots run out, and keeps the old output") {
  const Outcome outcome = run_on_picture(
      six_tiles(), "echo old > o; lcdglyph image icon.png --cells 3x2 --slots 1 -o o || cat o");
  CHECK_THAT(outcome.err, has("icon.png: error: the picture needs 2 slots and has 1"));
  CHECK(outcome.out == "old\n");
}

TEST_CASE("image --approximate shows what it made") {
  Pattern chipped = drawing::heart();
  chipped.set(2, 5, false);
  const Outcome outcome =
      run_on_picture(drawing::drawn({drawing::heart(), chipped, drawing::heart()}, 3),
                     "lcdglyph image icon.png --cells 3x1 --slots 1 --approximate --format hex");
  CHECK(outcome.out == "icon_0\t00 0A 1F 1F 0E 04 00 00\n");
  CHECK_THAT(outcome.err, has("with 1 of its dots changed") && has("\n ..#.. ..#.. ..#..\n"));
}

TEST_CASE("image reads a contact sheet") {
  CHECK(run_on_picture(drawing::drawn(drawing::speck()),
                       "lcdglyph image icon.png -o s.png && lcdglyph image s.png --format hex")
            .out == "icon\t10 00 00 00 00 00 00 00\n");
}

TEST_CASE("a contact sheet comes in the cell that is asked for, or is refused") {
  const Outcome outcome = run_on_picture(drawing::drawn(drawing::heart()), R"(
    lcdglyph image icon.png -o s.png; lcdglyph image s.png --cell 5x10 --format hex
    lcdglyph convert s.png --cell 5x10 --format hex
    echo 'low 00 00 00 00 00 00 00 00 00 1F 00' | lcdglyph convert - -o s.png
    lcdglyph image s.png --cell 5x8)");
  const std::string eleven_rows = "icon\t00 0A 1F 1F 0E 04 00 00 00 00 00\n";
  CHECK(outcome.out == eleven_rows + eleven_rows);
  CHECK_THAT(outcome.err, has("low has dots below the eighth row"));
}

TEST_CASE("a project's icon is read as image reads it") {
  const auto icon = [](const Picture& picture, const std::string& setting) {
    return run_on_picture(picture, "lcdglyph image icon.png -o sheet.png; echo '[icons]\na = " +
                                       setting + "' > p.toml; lcdglyph generate p.toml");
  };
  using namespace drawing;
  const std::string heart_rows = "0x0A,  // .#.#.\n  0x1F,  // #####\n  0x1F,";
  CHECK_THAT(icon(drawn(heart()), R"("sheet.png")").out, has(heart_rows));
  const Picture strip = drawn({heart(), bell()}, 2, {.scale = 2, .gap = 3, .margin = 1});
  CHECK_THAT(icon(strip, R"({ image = "icon.png", sheet = true })").err,
             has("as with gap = 3 and margin = 1"));
  const Outcome given =
      icon(strip, R"({ image = "icon.png", sheet = true, gap = "3x0", margin = 1, scale = 2 })");
  CHECK_THAT(given.out, has(heart_rows));
  CHECK_THAT(given.err, !has("as with"));
  CHECK_THAT(icon(strip, R"({ image = "icon.png", scale = 2 })").err,
             has("\"scale\" goes with sheet = true"));
}

TEST_CASE("image refuses options that make no sense") {
  const std::string options =
      GENERATE("--cells 3", "--cells 0x2", "--cells 40x5", "--margin 1", "--cells 3x2 --sheet",
               "--cells 3x2 --slots 9", "--approximate");
  CAPTURE(options);
  CHECK(run_on_picture(six_tiles(), "lcdglyph image icon.png " + options).status == 2);
}

}  // namespace
}  // namespace lcdglyph::detail
