#include "support/catch.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {
namespace {

const std::string smallest_project = R"([display]
rom = "a00"
size = "20x4"
[text]
languages = ["pl"]
[strings]
greeting = "Dzień dobry"
)";

}  // namespace

TEST_CASE_METHOD(Sandbox, "generate writes a header that names its command, and says nothing") {
  write("menu.toml", smallest_project);
  const Outcome outcome = run("lcdglyph generate menu.toml -o menu.hpp");
  CHECK(outcome.status == 0);
  CHECK((outcome.out + outcome.err).empty());
  CHECK_THAT(read("menu.hpp"), has("`lcdglyph generate menu.toml`") && has("namespace menu {") &&
                                   has("\"Dzień dobry\"") && has("// U+0141 Ł"));
}

TEST_CASE_METHOD(Sandbox,
                 "a header is the same from any folder and locale, however its project was saved") {
  write("a b/menu.toml", smallest_project);
  const Outcome outcome = run(R"sh(set -e
    lcdglyph generate 'a b/menu.toml' -o first.hpp
    (cd / && LC_ALL=tr_TR.UTF-8 TZ=Asia/Tokyo lcdglyph generate "$OLDPWD/a b/menu.toml") | cmp - first.hpp
    same() { cat > menu.toml; LC_ALL=C lcdglyph generate menu.toml "$@" | cmp - first.hpp; }
    iconv -f UTF-8 -t UTF-16 'a b/menu.toml' | same
    { printf '\357\273\277'; sed 's/$/\r/' 'a b/menu.toml' | head -c -2; } | same
    sed 's/ń/n\xCC\x81/' 'a b/menu.toml' | same
    sed 's/ń/n\\u0301/' 'a b/menu.toml' | same
    iconv -f UTF-8 -t CP1250 'a b/menu.toml' | same --encoding windows-1250
    { echo 'encoding = "CP1250"'; iconv -f UTF-8 -t CP1250 'a b/menu.toml'; } | same
  )sh");
  INFO(outcome.out << outcome.err);
  CHECK(outcome.status == 0);
}

TEST_CASE_METHOD(Sandbox, "a project in an encoding that nobody named is refused with advice") {
  write("menu.toml", "[strings]\nhello = \"\xCF\xF0\xE8\xE2\xE5\xF2, \xEC\xE8\xF0\"\n");
  CHECK_THAT(run("lcdglyph generate menu.toml").err,
             has("menu.toml:2:10: error: invalid UTF-8") && has("encoding = \"windows-1251\""));
}

TEST_CASE_METHOD(Sandbox, "a header that would not change keeps its date") {
  write("menu.toml", smallest_project);
  CHECK(run("lcdglyph generate menu.toml -o menu.hpp && touch -d @1000 menu.hpp && "
            "lcdglyph generate menu.toml -o menu.hpp && stat -c %Y menu.hpp")
            .out == "1000\n");
}

TEST_CASE_METHOD(Sandbox, "a failed check leaves the old header, and no input is overwritten") {
  write("menu.hpp", "old");
  write("menu.toml", smallest_project + "long = \"Ustawienia zaawansowane\"\n");
  const Outcome outcome = run("lcdglyph generate menu.toml -o menu.hpp --depfile menu.d");
  CHECK(outcome.status == 1);
  CHECK_THAT(outcome.err, has("menu.toml:8:8: error: "));
  CHECK(read("menu.hpp") == "old");
  CHECK_FALSE(std::filesystem::exists(path("menu.d")));

  write("menu.toml", "catalogues = ['a.csv']");
  write("a.csv", "id,en\n");
  CHECK(run("lcdglyph generate menu.toml -o a.csv").status == 1);
  CHECK(read("a.csv") == "id,en\n");
}

TEST_CASE_METHOD(Sandbox, "a depfile lists every input as Make spells it") {
  write("menu.toml", "catalogues = ['a #1$.csv']");
  write("a #1$.csv", "id,en\nyes,Yes\n");
  REQUIRE(run("lcdglyph generate ./menu.toml -o menu.hpp --depfile menu.d").status == 0);
  const std::string folder = std::filesystem::canonical(path()).string();
  const std::string project = folder + "/menu.toml";
  const std::string catalogue = folder + "/a\\ \\#1$$.csv";
  CHECK(read("menu.d") == "menu.hpp: \\\n  " + project + " \\\n  " + catalogue + "\n" + project +
                              ":\n" + catalogue + ":\n");
  CHECK(run("lcdglyph generate menu.toml --depfile menu.d").status == 2);
  CHECK(run("lcdglyph generate menu.toml -o menu.d --depfile ./menu.d").status == 2);
}

TEST_CASE("too many strings are refused, naming the limit") {
  const Outcome outcome = shell(
      "echo \"catalogues = 'a.csv'\" > p.toml; { echo id,en; seq -f 's%.0f,x' 50001; } > a.csv; "
      "lcdglyph generate p.toml");
  CHECK(outcome.status == 1);
  CHECK(outcome.err == "a.csv:50002:1: error: more than the limit of 50000 strings\n");
}

}  // namespace lcdglyph::detail
