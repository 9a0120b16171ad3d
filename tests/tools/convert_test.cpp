#include "support/catch.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {
namespace {

/// Runs a script beside in.hex, whose names are hard to put in source code.
Outcome run_on_patterns(const std::string& script, const std::string& program = "") {
  const Sandbox sandbox;
  sandbox.write("in.hex",
                "U+005C\t00 10 08 04 02 01 00 00\n"
                "int\t01 02 03 04 05 06 07 08\n"
                "2*?\?\\\t1F 00 00 00 00 00 00 00 00 00 15\n");
  sandbox.write("program", program);
  return sandbox.run("set -e\n" + script);
}

TEST_CASE("convert takes the format from the output's extension") {
  const Outcome outcome = run_on_patterns(
      "lcdglyph convert in.hex -o a.JSON; lcdglyph convert a.JSON -o b.png\n"
      "lcdglyph convert - -o c.other < b.png; lcdglyph convert c.other --format hex | cmp - "
      "in.hex\n"
      "head -qn1 a.JSON c.other");
  CHECK(outcome.out == "{\n// \\\n");
  CHECK(outcome.status == 0);
}

TEST_CASE("text is not written under the name of a picture, unless --format asks for it") {
  const std::string name = GENERATE("o.svg", "o.JPG", "o.bmp", "o.gif", "o.xbm");
  const Outcome refused = run_on_patterns("lcdglyph convert in.hex -o " + name + " || ls");
  CHECK_THAT(refused.err, has(name) && has(".bin, .png"));
  CHECK_THAT(refused.out, has("in.hex") && !has(name));
  CHECK(run_on_patterns("lcdglyph convert in.hex --format art -o " + name).status == 0);
}

TEST_CASE("a font or a picture that is given to the wrong subcommand is sent to the right one") {
  const std::string wide_bdf =
      "STARTFONT 2.1\nFONTBOUNDINGBOX 8 8 0 -1\nCHARS 1\n"
      "STARTCHAR bar\nENCODING 45\nBBX 8 1 0 3\nBITMAP\nFF\nENDCHAR\nENDFONT\n";
  CHECK(run_on_patterns("lcdglyph convert program", "wOFF....").err ==
        "program: error: this is a WOFF font, not a file of patterns; `lcdglyph font` reads it\n");
  CHECK_THAT(run_on_patterns("lcdglyph convert program", wide_bdf).err,
             has("program:4:1: error:") && has("`lcdglyph font` reads it"));
  const Outcome picture = run_on_patterns("lcdglyph font program --chars A", "\x89PNG\r\n\x1A\n");
  CHECK_THAT(picture.err, has("not a font; `lcdglyph image` reads it"));
  CHECK(picture.status == 1);
}

TEST_CASE("convert will not replace its input") {
  CHECK(run_on_patterns("lcdglyph convert in.hex -o in.hex --format c").status == 1);
}

TEST_CASE("convert reads a sketch in a legacy encoding") {
  const std::string sketch = "// \xF1\xE5\xF0\xE4\xF6\xE5\nbyte top[8] = {31,0,0,0,0,0,0,0};";
  CHECK(run_on_patterns("lcdglyph convert program --format hex", sketch).out ==
        "top\t1F 00 00 00 00 00 00 00\n");
}

TEST_CASE("C and C++ output compiles without warnings, twice over, and holds the rows") {
  const auto [format, compiler] = GENERATE(table<std::string, std::string>(
      {{"c", "cc -x c -std=c99"}, {"cpp", "c++ -x c++ -std=c++11"}}));
  const Outcome outcome =
      run_on_patterns("lcdglyph convert in.hex -o p.h --format " + format + "\n" + compiler +
                          " -Wall -Wextra -Wpedantic -Werror program p.h; ./a.out",
                      "#include <stdio.h>\n#include \"p.h\"\n#include \"p.h\"\n"
                      "int main(void) { printf(\"%d %d %d\", u005C[1], int_[7], n2_[10]); }\n");
  CHECK(outcome.err.empty());
  CHECK(outcome.out == "16 8 21");
}

TEST_CASE("C and C++ output takes no RAM on AVR") {
  if (shell("command -v avr-gcc").status != 0) {
    WARN("left out; for it: apt-get install gcc-avr avr-libc");
    return;
  }
  const Outcome outcome = run_on_patterns(
      "for pair in c:c99 cpp:c++11; do lcdglyph convert in.hex -o p.h --format ${pair%:*}\n"
      "cp program p.${pair%:*}; avr-gcc -mmcu=atmega328p -Os -std=${pair#*:} p.${pair%:*}\n"
      "avr-size a.out | awk 'NR == 2 {print $2 + $3}'; done",
      "#include <avr/pgmspace.h>\n#include \"p.h\"\n"
      "int main(void) { return pgm_read_byte(int_ + PINB); }\n");
  CHECK(outcome.out == "0\n0\n");
}

TEST_CASE("Arduino output suits createChar, in both cells") {
  const Outcome outcome = run_on_patterns(
      "lcdglyph convert in.hex -o p.ino; c++ -x c++ -std=gnu++11 -Wall -Werror program; ./a.out",
      "#include <stdio.h>\ntypedef unsigned char byte;\n#include \"p.ino\"\n"
      "void createChar(byte, byte rows[]) { for (int i = 0; i < 8; ++i) printf(\"%x\", rows[i]); "
      "}\n"
      "int main() { createChar(0, int_); createChar(3, n2_ + 8); }\n");
  CHECK(outcome.out == "12345678001500000");
}

TEST_CASE("Python output runs") {
  CHECK(run_on_patterns("lcdglyph convert in.hex -o p.py\n"
                        "python3 -W error -c 'import p; print(p.int_.hex(), len(p.n2_))'")
            .out == "0102030405060708 11\n");
}

}  // namespace
}  // namespace lcdglyph::detail
