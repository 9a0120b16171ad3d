#include <lcdglyph/host.hpp>

#include "support/catch.hpp"
#include "support/notation.hpp"
#include "support/paths.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {
namespace {

TEST_CASE("the host library encodes and decodes") {
  const auto [frames, warnings] = host::encode("Київ漢", {"cyrillic", "5x1"});
  REQUIRE(frames.size() == 1);
  CHECK(frames[0].rows == std::vector<host::Bytes>{hex("4B B8 00 B3 3F")});
  CHECK(frames[0].cgram.at(0).rows == hex("0A 00 0C 04 04 04 0E 00"));
  CHECK(warnings.size() == 1);
  CHECK(host::decode(hex("B6 DE")).value == "ガ");
  CHECK_THROWS_AS(host::encode("a", {"a0"}), Error);
}

TEST_CASE("the host library converts fonts and pictures, and generates headers") {
  const std::filesystem::path example = source_dir() / "examples/thermostat";
  CHECK(host::image_patterns(example / "thermometer.png").value ==
        std::vector<host::Bytes>{hex("04 0A 0A 0A 0E 1F 1F 0E")});
  CHECK(host::font_patterns("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf", "T").value ==
        std::vector<host::Bytes>{hex("1F 04 04 04 04 04 04 00")});
  CHECK_THAT(host::generate(example / "thermostat.toml").value, has("namespace thermostat"));
}

TEST_CASE("patterns go to and from CGRAM's bytes, its image and every format") {
  const Pattern bell(Cell::dots_5x8, hex("04 0E 0E 0E FF 00 04"));
  CHECK(hex_bytes(bell.rows()) == "04 0E 0E 0E 1F 00 04 00");
  CHECK(host::to_cgram(std::vector{Pattern(), bell})[8 + 4] == 0x1F);
  CHECK(host::from_cgram(host::to_cgram(std::vector{Pattern(), bell})).at(1) == bell);
  for (const std::string format :
       {"art", "hex", "cpp", "c", "arduino", "python", "json", "bdf", "bin", "png"}) {
    const host::File file{"bell", host::write_patterns({{"bell", bell}}, format)};
    CHECK(host::read_patterns(file).value.at(0).pattern == bell);
  }
  CHECK_THROWS_WITH(host::write_patterns({}, "jsno"), has("did you mean \"json\""));

  Pattern untouched;
  untouched.set(5, 8);
  CHECK(untouched.blank());
}

TEST_CASE("a ROM gives a code's dots and characters, and a character's codes") {
  const host::Rom rom("A00");
  CHECK(rom.dots('T') == dots("##### ..#.. ..#.. ..#.. ..#.. ..#.. ..#.."));
  CHECK(rom.characters(0xDF).at(0) == "゜");
  CHECK(rom.characters(0xDF).at(1) == "°");
  CHECK(rom.characters(0x00).empty());
  CHECK(rom.codes("ガ") == hex("B6 DE"));
  CHECK(rom.codes("a\u0308") == hex("E1"));
  CHECK(rom.codes("Р") == hex("50"));
  CHECK(rom.codes("Ж").empty());
  CHECK(rom.codes("ą").empty());
}

TEST_CASE("a ROM that is read from bytes serves as a built-in one does") {
  const host::File dump{"dump.bin", host::write_rom(host::Rom("cyrillic"), "bin")};
  const host::Rom rom = host::read_rom(dump).value;
  CHECK(rom.name() == "dump");
  CHECK(host::encode("Ж", {.custom_rom = rom}).value.at(0).rows.at(0) == hex("A3"));
}

TEST_CASE("decoding frames undoes encoding") {
  CHECK(host::decode_frames(host::encode("Zażółć\nЖук как ёж").value).value ==
        "Zażółć\nЖук как ёж");
  CHECK(host::decode_frames(host::encode("Łąka", {.cell = Cell::dots_5x10}).value).value == "Łąka");

  // Each half of a 40x4 has its own slot 0.
  const std::string rest(39, ' ');
  const std::string halves = "ł" + rest + "\na" + rest + "\nż" + rest + "\nb" + rest;
  CHECK(host::decode_frames(host::encode(halves, {.size = "40x4"}).value).value == halves);
}

TEST_CASE("the options of the command are the library's") {
  const host::TextOptions options{
      .slots = 0, .align = Align::right, .overflow = Overflow::wrap, .replacement = "*"};
  CHECK(host::encode_as("hex", "ł 漢a", {.size = "3x2"}, options).value == "20 20 6C\n20 2A 61\n");
  CHECK(has_errors(host::encode("ł", {}, {.slots = 0, .strict = true}).diagnostics));
  CHECK_THROWS_WITH(host::encode("a", {}, {.slots = 9}),
                    has("\"slots\" takes a number from 0 to 8"));
  CHECK_THAT(host::preview("svg", "a<b", {.module = "WH1602B-JP"}).value,
             has("<title>a&lt;b</title>"));
  CHECK(host::preview("png", "a").value.starts_with("\x89PNG"));
}

TEST_CASE("fonts, pictures and projects work from memory") {
  const host::File font = host::read_file("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf");
  CHECK(host::read_font(font, {.characters = "TT"}).value ==
        Patterns{{"U+0054", dots("##### ..#.. ..#.. ..#.. ..#.. ..#.. ..#..")}});

  host::File picture = host::read_file(source_dir() / "examples/thermostat/thermometer.png");
  picture.name = "art/hot.png";
  CHECK(host::read_picture(picture).value.patterns.at(0).name == "hot");

  const std::string toml = "[icons]\nhot = '../art/hot.png'\n[strings]\nwarm = '{hot}C'\n";
  host::Context context{.files = std::vector<host::File>{{"ui/p.toml", toml}, picture}};
  CHECK_THAT(host::generate("ui/p.toml", context).value, has("warm"));
  CHECK_THAT(host::check("ui/p.toml", "json", context).value, has("\"passed\":true"));
  CHECK(
      host::encode("{warm}", {}, {.project = "ui/p.toml"}, context).value.at(0).cgram.at(0).rows ==
      hex("04 0A 0A 0A 0E 1F 1F 0E"));

  context.files->back().name = "art/hat.png";
  CHECK_THROWS_WITH(host::generate("ui/p.toml", context), has("did you mean \"hat.png\"?"));
  CHECK_THROWS_WITH(host::encode("a", {}, {.fonts = {font.name}}, context),
                    has("not among the files"));
}

TEST_CASE("the library's advice names options as a program does") {
  CHECK_THROWS_WITH(host::encode("Gr\xFC\xDF\x65"), has("give encoding = \"windows-1252\""));
  CHECK_THAT(host::encode_as("raw", "ł").diagnostics.at(0).message, has("give slots = 0"));
}

TEST_CASE("the manual's tour holds, and the example finds a ROM") {
  const std::string folder = shell_word(binary_dir() / "tests/host/api");
  CHECK(shell(folder + "/library_tour").status == 0);
  // Several ROMs have Я, and none has a lock.
  const Outcome outcome = shell(folder + "/best_rom Я🔒 a.png; head -c 4 a.png");
  CHECK_THAT(outcome.out, has(" shows Я🔒\nslot0\t") && Catch::Matchers::EndsWith("PNG"));
}

}  // namespace
}  // namespace lcdglyph::detail
