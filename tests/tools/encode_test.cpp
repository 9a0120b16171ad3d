#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "host/base/names.hpp"
#include "host/system/input.hpp"
#include "support/catch.hpp"
#include "support/paths.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {
namespace {

/// The first row of a screen in the notation of text_cases.txt.
std::string case_notation(const nlohmann::json& screen) {
  std::vector<std::string> cells;
  for (const auto& character : screen["rows"][0]) {
    const std::string how = character["how"];
    for (const int code : character["codes"]) {
      std::string cell = fmt::format("{:02X}", code);
      for (const auto& slot : screen["cgram"]) {
        if (slot["code"] == code) cell = "<" + slot["text"].get<std::string>() + ">";
      }
      cells.push_back(how == "rom" || how == "cgram" ? cell : cell + how.front());
    }
  }
  return join(cells, " ");
}

TEST_CASE("encode gives the results of text_cases.txt") {
  const std::string cases = read_bytes(source_dir() / "tests/tools/text_cases.txt");
  for (const std::string_view line : split_lines(cases)) {
    if (line.empty() || line.starts_with("//")) continue;
    const std::size_t first = line.find('|');
    const std::size_t last = line.rfind('|');
    const Outcome outcome =
        shell(fmt::format("lcdglyph encode --format json {} {}", line.substr(0, first),
                          shell_word(std::string(trim(line.substr(first + 1, last - first - 1))))));
    CAPTURE(line, outcome.err);
    CHECK(case_notation(nlohmann::json::parse(outcome.out)) == trim(line.substr(last + 1)));
  }
}

TEST_CASE("encode says once that capitals would be clean") {
  const std::string advice = "warning: this screen is not clean as typed, but would be in capitals";
  const auto advised = [&](const std::string& options) {
    return shell("printf 'да\\nВключить дисплей камеры\\n%.0s' 1 2 | lcdglyph encode " + options +
                 " 2>&1 | grep capitals")
        .out;
  };
  CHECK(advised("") == "<stdin>:2:1: " + advice + "; give --case auto\n");
  CHECK(advised("--charset a00_ru") == "<stdin>:2:1: " + advice + "; give --charset a00_ru_caps\n");
  CHECK(advised("--slots 1").empty());
  CHECK(advised("--case auto").empty());
}

TEST_CASE("a ready-made charset says what it lacks, and takes no option that would change it") {
  CHECK_THAT(shell("lcdglyph encode --charset a00_ru ł").err, has("the charset does not have it"));
  const std::string other =
      GENERATE("--rom a02", "--case upper", "--slots 2", "--cell 5x10", "--module WH1601L-CT");
  const Outcome outcome = shell("lcdglyph encode --charset a00_ru да " + other);
  CHECK(outcome.status == 2);
  CHECK_THAT(outcome.err, has("charset"));
}

TEST_CASE("encode prints rows, then the slots that they use") {
  CHECK(shell("lcdglyph encode --rom cyrillic Київ").out ==
        "4B B8 00 B3\ncgram 00: 0A 00 0C 04 04 04 0E 00\n");
  CHECK(shell("lcdglyph encode --format json ä").out ==
        R"({"rows":[[{"text":"ä","codes":[225],"how":"rom"}]],"cgram":[]})"
        "\n");
}

TEST_CASE("with a size, lines fill the rows of one screen after another") {
  CHECK(shell("printf 'a\\nbb\\nc' | lcdglyph encode --size 2x2").out ==
        "61 20\n62 62\n63 20\n20 20\n");
  CHECK(shell("lcdglyph encode --size 3x2 --wrap --align right 'ab c'").out ==
        "20 61 62\n20 20 63\n");
  CHECK(shell("printf 'a\\nb' | lcdglyph encode --size 2x2 --format raw").out == "a b ");
  CHECK(shell("printf 'a\\n\\nb\\n' | lcdglyph encode --slots 0 --format raw").out == "a\n\nb");
}

TEST_CASE("a 5x10 cell has four slots, at the even codes") {
  CHECK_THAT(shell("lcdglyph encode --cell 5x10 ąćęłń").out,
             Catch::Matchers::StartsWith("00 02 04 06 6E\n"));
}

TEST_CASE("each half of a 40x4 has eight slots of its own") {
  const Outcome outcome = shell(
      "lcdglyph encode --size 40x4 --strict $'ąćęłńóśź\\n\\nБГДЖЗИЙЛ' | lcdglyph decode | tr -d ' "
      "'");
  CHECK(outcome.out == "ąćęłńóśź\n\nБГДЖЗИЙЛ\n\n");
  CHECK(outcome.err.empty());
}

TEST_CASE("the C++ format compiles, whatever the text") {
  CHECK(shell(R"(lcdglyph encode --format cpp 'Açe */ ??/ \' > s.hpp
    echo 'static_assert(sizeof screen1_row0 == 12 && sizeof screen1_cgram1 == 8, "");' >> s.hpp
    c++ -std=c++11 -Wall -Werror -fsyntax-only -x c++ s.hpp)")
            .status == 0);
}

TEST_CASE("what degrades is reported at its place, and fails a strict run") {
  const std::string text = "$'ok\\nZażółć gęślą jaźń'";
  const Outcome lenient = shell("lcdglyph encode " + text);
  CHECK(lenient.status == 0);
  CHECK(lenient.err ==
        "<text>:2:17: warning: U+0144 ń is shown as \"n\" (similar): no slot is left for it\n");

  const Sandbox sandbox;
  sandbox.write("out", "old");
  const Outcome strict = sandbox.run("lcdglyph encode --strict -o out " + text);
  CHECK(strict.status == 1);
  CHECK_THAT(strict.err, has("<text>:2:17: error: U+0144"));
  CHECK(sandbox.read("out") == "old");
}

TEST_CASE("an accent that no glyph has is reported as dropped") {
  const std::string letter = GENERATE("а", "ё");
  CHECK_THAT(shell("lcdglyph encode " + letter + "\u0301").err, has("the accent U+0301"));
}

TEST_CASE("without --format, the output's extension chooses") {
  CHECK_THAT(shell("lcdglyph encode a -o a.JSON; cat a.JSON").out, has("{\"rows\""));
}

TEST_CASE("text that is cut off is reported") {
  CHECK_THAT(shell("lcdglyph encode --size 3x1 süßes").err,
             has("<text>:1:4: warning: \"süßes\" is 5 cells wide; the display has 3"));
}

TEST_CASE("a user's font comes ahead of the built-in one, and the ROM ahead of both") {
  const Sandbox sandbox;
  sandbox.write("my font.txt", "Ж a\n#.#.# #####\n");
  CHECK_THAT(sandbox.run("lcdglyph encode --font 'my font.txt' Жał").out,
             Catch::Matchers::StartsWith("00 61 01\ncgram 00: 15 00 00 00 00 00 00 00\n"));
}

TEST_CASE("a user's ROM works wherever a built-in one does") {
  const Outcome outcome = shell(
      "lcdglyph rom export cyrillic -o dump.bin && lcdglyph rom import dump.bin -o my.rom\n"
      "for rom in dump.bin my.rom; do lcdglyph encode --rom $rom Жук; done\n"
      "lcdglyph decode --rom my.rom A3 79 BA");
  CHECK(outcome.out == "A3 79 BA\nA3 79 BA\nЖук\n");
}

TEST_CASE("--encoding does not garble a ROM file that is UTF-8") {
  CHECK(shell(R"(lcdglyph rom export cyrillic -o my.rom
    printf '\xF6' | lcdglyph encode --encoding koi8-r --rom my.rom)")
            .out == "A3\n");
}

TEST_CASE("decode reads what encode writes") {
  CHECK(shell("lcdglyph encode 'Київ, Łódź' | lcdglyph decode").out == "Київ, Łódź\n");
  CHECK(shell("lcdglyph encode --format raw $'ガ\\nü' | lcdglyph decode --raw").out == "ガ\nü\n");
}

}  // namespace
}  // namespace lcdglyph::detail
