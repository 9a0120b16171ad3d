// A job gives the same result by whichever way it is asked for.
#include "support/catch.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {
namespace {

TEST_CASE("a file is written as its name says") {
  CHECK(shell("lcdglyph encode A -o s.bin; cat s.bin").out == "A");
  CHECK_THAT(shell("lcdglyph encode A -o s.HPP; cat s.HPP").out, has("screen1_row0[1] = {0x41}"));
  CHECK(shell("lcdglyph encode A -o s.lcd; cat s.lcd").out == "41\n");
  CHECK(shell("lcdglyph rom export a00 -o a.rom; lcdglyph rom import a.rom -o a.bin; wc -c < a.bin")
            .out == "4096\n");
}

TEST_CASE("a file is refused if its name promises what cannot be written") {
  const std::string command =
      GENERATE("encode Ж -o s.png", "rom export a00 -o s.jpg", "decode 41 -o s.json",
               "rom list -o s.png", "preview A -o s.hpp", "check p.toml -o s.pdf",
               "generate p.toml -o s.svg", "convert p.txt -o s.html");
  const Outcome outcome =
      shell("touch p.toml; echo '#.#.#' > p.txt; lcdglyph " + command + "; echo $?; ls");
  CAPTURE(command);
  CHECK(outcome.out == "2\np.toml\np.txt\n");
  CHECK_THAT(outcome.err, has("cannot write \"s."));
}

TEST_CASE_METHOD(Sandbox, "a project takes ranges as the command does") {
  const std::string range = GENERATE("U+0416..0417", "u+0416-U+0417", "U+0416, U+0417");
  write("p.toml", "[text]\ncharacters = '" + range + "'");
  CHECK_THAT(run("lcdglyph generate p.toml").out, has("// U+0416 Ж") && has("// U+0417 З"));
}

const std::string two_icons = "[icons]\nbell = ['..#..', '#####']\nbox = ['#####', '#...#']\n";

TEST_CASE_METHOD(Sandbox, "an icon is named in a whole sentence") {
  write("p.toml", two_icons + "[strings]\nring = \"{bell}\\u0301\"");
  CHECK_THAT(run("lcdglyph check p.toml").err,
             has("the accent U+0301 in \"{bell}\u0301\" is dropped"));
}

TEST_CASE_METHOD(Sandbox, "an icon is reported by its name, at the column where it was typed") {
  write("p.toml", two_icons);
  CHECK_THAT(run("lcdglyph encode --project p.toml --slots 1 '{bell}{box}'").err,
             has("<text>:1:7: warning: {box} is shown as"));
  write("p.toml", two_icons + "[display]\nsize = '1x1'");
  CHECK_THAT(run("lcdglyph encode --project p.toml '{bell}{box}'").err,
             has("<text>:1:7: warning: \"{bell}{box}\" is 2 cells wide"));
}

TEST_CASE_METHOD(Sandbox, "a dump's unknown glyphs are reported wherever it is used") {
  run(R"(lcdglyph rom export a00 -o dump.bin
    printf '\x15\x00\x1B\x00\x15' | dd of=dump.bin bs=1 seek=$((0xB10)) conv=notrunc
    printf '[display]\nrom = "dump.bin"' > p.toml)");
  for (const std::string command :
       {"rom import dump.bin", "rom show dump.bin", "encode --rom dump.bin A",
        "decode --rom dump.bin 41", "check p.toml"}) {
    CAPTURE(command);
    CHECK_THAT(run("lcdglyph " + command).err, has("the glyphs at B1 were not recognised"));
  }
}

TEST_CASE_METHOD(Sandbox, "a project tells a ROM file from a ROM's name as the command does") {
  run("lcdglyph rom export cyrillic -o mine; cp mine a00");
  for (const auto& [rom, codes] : {std::pair("mine", "A3\n"), {"a00", "00\n"}}) {
    write("p.toml", std::string("display.rom = '") + rom + "'");
    CHECK(run("lcdglyph encode Ж --project p.toml | head -1").out == codes);
    CHECK(run(std::string("lcdglyph encode Ж --rom ") + rom + " | head -1").out == codes);
  }
}

TEST_CASE_METHOD(Sandbox, "a subcommand that advises --encoding takes it") {
  run(R"(lcdglyph rom export a00 | iconv -f UTF-8 -t GB18030 > old.rom
    echo '#.#.#' | lcdglyph convert - -o dots.png)");
  const std::string font = "font /usr/share/fonts/truetype/dejavu/DejaVuSans.ttf --chars \xA7\xA8";
  for (const std::string& command : {font, std::string("image dots.png --rom old.rom")}) {
    CAPTURE(command);
    CHECK_THAT(run("lcdglyph " + command).err, has("give --encoding"));
    CHECK(run("lcdglyph " + command + " --encoding gb18030").status == 0);
  }
}

TEST_CASE("a code that would read back as a line end is named") {
  const std::string encode = "lcdglyph encode --rom melt-0 --slots 0 --format raw аўто";
  CHECK_THAT(shell(encode).err, has("<text>:1:2: warning: \"ў\" is the code 0A"));
  CHECK(shell(encode + " --strict").status == 1);
  CHECK(shell(encode + " --size 4x1").err.empty());
}

TEST_CASE_METHOD(Sandbox, "what is unseen in a string is spelt out as text on the page") {
  write("p.toml", "[strings]\nword = \"a\\u00ADb\"");
  CHECK_THAT(run("lcdglyph check p.toml --format html").out,
             has("a&lt;U+00AD&gt;b") && !has("<U+"));
}

TEST_CASE_METHOD(Sandbox,
                 "a string that has no translation is the same in a preview and in a check") {
  // The source language's own catalogue has three forms, which no other language can borrow.
  write("p.toml",
        "catalogues = ['pl.po']\n[text]\nsource_language = 'pl'\n[strings]\n"
        "files = { text = 'A', plural = 'B' }\nyes = { text = 'Y', de = 'J' }");
  write("pl.po", R"(msgid ""
msgstr "Language: pl\nPlural-Forms: nplurals=3; plural=(n==1 ? 0 : n<5 ? 1 : 2);\n"

msgid "A"
msgid_plural "B"
msgstr[0] "C"
msgstr[1] "D"
msgstr[2] "E"
)");
  CHECK(run("lcdglyph encode --project p.toml --lang de {files}").out == "41\n");
  CHECK(run("lcdglyph encode --project p.toml {files}").out == "43\n");
  CHECK_THAT(run("lcdglyph check p.toml --format json").out,
             has(R"("language":"de","form":0,"translated":false,"text":"A")"));
}

TEST_CASE_METHOD(Sandbox, "Make follows a project in a folder of any name") {
  const std::string folder = GENERATE("a=b", "a|b", "a*b", "a%b", "a b:c");
  write(folder + "/p.toml", "catalogues = 'a.csv'");
  write(folder + "/a.csv", "id,en\nyes,Yes\n");
  write("Makefile", "h.hpp:\n\t@true\n-include h.d\n");
  const Outcome outcome = run("cd " + shell_word(folder) + R"(; folder=$PWD; cd ..
    lcdglyph generate "$folder/p.toml" -o h.hpp --depfile h.d; touch -d '+1 hour' h.hpp
    make -q; echo $?; touch -d '+2 hours' "$folder/a.csv"; make -q; echo $?)");
  CAPTURE(folder, outcome.err);
  CHECK(outcome.out == "0\n1\n");
}

TEST_CASE_METHOD(Sandbox, "a name that Make cannot read is refused") {
  write("a;b/p.toml", "");
  const Outcome outcome = run("lcdglyph generate 'a;b/p.toml' -o h.hpp --depfile h.d; ls");
  CHECK_THAT(outcome.err, has("a depfile cannot hold a name with \";\""));
  CHECK(outcome.out == "a;b\n");
}

TEST_CASE("a depfile and its header both need a name") {
  const std::string options = GENERATE("-o '' --depfile h.d", "-o h.hpp --depfile ''");
  const Outcome outcome = shell("touch p.toml; lcdglyph generate p.toml " + options + "; ls");
  CHECK_THAT(outcome.err, has("--depfile needs -o, with another file"));
  CHECK(outcome.out == "p.toml\n");
}

TEST_CASE_METHOD(Sandbox, "what is skipped in a file of patterns is said, also when it is a font") {
  write("f.h",
        "int pins[8] = {2, 3, 4, 5, 6, 7, 8, 9};\n// U+0416\n"
        "byte zhe[8] = {1, 2, 3, 4, 5, 6, 7, 0};\nvoid setup() { lcd.createChar(0, zhe); }");
  write("p.toml", "[[fonts]]\nfile = 'f.h'\n[strings]\nzhe = 'Ж'");
  const std::string job = GENERATE("convert f.h", "encode --font f.h Ж", "check p.toml");
  CHECK(run("lcdglyph " + job + " 2>&1 | grep -c 'f.h:1:.*skipped \"pins\"'").out == "1\n");
}

TEST_CASE_METHOD(Sandbox, "a ROM file may start with the colon") {
  write("c.rom", "rom-format: 1\n3B=:\n.....\n.##..\n.##..\n.....\n.##..\n.##..\n.....\n.....\n");
  CHECK(run("lcdglyph decode --rom c.rom 3B").out == ":\n");
}

TEST_CASE("two hyphens end the options of every subcommand") {
  CHECK(shell("lcdglyph decode -- 41").out == "A\n");
  CHECK(shell("lcdglyph decode 41 -- 42").out == "AB\n");
  CHECK(shell("lcdglyph encode -- -1").out == "2D 31\n");
  CHECK(shell("lcdglyph rom export -- a00").status == 0);
}

}  // namespace

}  // namespace lcdglyph::detail
