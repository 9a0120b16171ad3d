#include "host/base/source.hpp"
#include "support/catch.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {
namespace {

const std::string outline_font = "lcdglyph font /usr/share/fonts/truetype/dejavu/DejaVuSans.ttf ";
const std::string bitmap_font = "lcdglyph font /usr/share/fonts/X11/misc/5x8-KOI8-R.pcf.gz ";

/// The names of the patterns that some options select.
std::string selected(const std::string& options) {
  return shell(bitmap_font + options + " --format hex | cut -f1 | xargs").out;
}

TEST_CASE("font turns a letter of a TTF into CGRAM bytes") {
  const Outcome outcome = shell(outline_font + "--chars H --format hex");
  CHECK(outcome.out == "U+0048\t11 11 11 1F 11 11 11 00\n");
  CHECK(outcome.err.empty());
  CHECK(shell(outline_font + "--chars H --cell 5x10 --format hex").out ==
        "U+0048\t11 11 11 1F 11 11 11 00 00 00 00\n");
}

TEST_CASE("font passes on its options") {
  const auto hex_of_p = [](const std::string& options) {
    return shell(outline_font + "--chars p --format hex " + options).out;
  };
  const std::string usual = hex_of_p("");
  CHECK(!usual.ends_with("00\n"));
  CHECK(hex_of_p("--keep-cursor-row").ends_with("10 00\n"));
  CHECK(hex_of_p("--plain") != usual);
  CHECK_THAT(shell(outline_font + "--chars p --face 1").err,
             has("no face 1; the file has only face 0 (DejaVu Sans Book)"));
}

TEST_CASE("font reads standard input") {
  CHECK(shell("lcdglyph font - --chars Ж < /usr/share/fonts/X11/misc/5x8-KOI8-R.pcf.gz").out ==
        shell(bitmap_font + "--chars Ж").out);
}

TEST_CASE("font takes each character once, from options that repeat and mix") {
  CHECK(selected("--chars ba --chars a, --range U+0061-0063") == "U+0062 U+0061 U+002C U+0063\n");
  CHECK(selected("--chars \"-'\"") == "U+002D U+0027\n");
  CHECK(split_words(selected("--lang ru --chars Я1")).size() == 2 * 33 + 1);
}

TEST_CASE("font composes pasted text, and skips what only steers it") {
  CHECK(selected("--chars $'и\u0306\uFE0F\\r\\n'") == "U+0439\n");
}

TEST_CASE("font reads a range as people write it") {
  for (const char* range : {"U+0410-0411", "u+0410-U+0411", "0x410..0x411", "410,411"}) {
    CHECK(selected(std::string("--range ") + range) == "U+0410 U+0411\n");
  }
}

TEST_CASE("font warns of the gaps in a range, and fails if it is all gap") {
  const Outcome some = shell(bitmap_font + "--range U+0400-0410 --format hex");
  CHECK(some.status == 0);
  CHECK(split_lines(some.out).size() == 2);
  CHECK_THAT(some.err, has("warning: the font lacks U+0400 Ѐ, U+0402 Ђ to U+040F Џ\n"));
  CHECK(shell(bitmap_font + "--range U+0000-007F").err.empty());

  const Outcome none = shell(bitmap_font + "--range U+0391-03A1");
  CHECK(none.status == 1);
  CHECK_THAT(none.err, has("error: the font lacks U+0391 Α to U+03A1 Ρ"));
}

TEST_CASE("font names a missing glyph, and leaves the output as it was") {
  const Sandbox sandbox;
  sandbox.write("out.txt", "before");
  for (const char* options : {"--chars aŁ", "--lang pl"}) {
    const Outcome outcome = sandbox.run(bitmap_font + options + " -o out.txt");
    CHECK(outcome.status == 1);
    CHECK_THAT(outcome.err, has("error: the font lacks") && has("U+0141 Ł"));
    CHECK(sandbox.read("out.txt") == "before");
  }
}

TEST_CASE("font reports clipped dots on standard error, and still writes") {
  const Outcome outcome =
      shell("lcdglyph font /usr/share/fonts/X11/misc/6x10.pcf.gz --chars g --format hex");
  CHECK(outcome.status == 0);
  CHECK(outcome.out.starts_with("U+0067\t"));
  CHECK_THAT(outcome.err, has("6x10.pcf.gz: warning: U+0067 g is clipped"));
}

TEST_CASE("font refuses wrong usage") {
  for (const char* options :
       {"", "--chars ''", "--range 7E-20", "--range Ж", "--range 110000", "--chars a --face x"}) {
    CAPTURE(options);
    CHECK(shell(bitmap_font + options).status == 2);
  }
}

}  // namespace
}  // namespace lcdglyph::detail
