// What is written for Python, run by it.
#include "support/catch.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {
namespace {

std::string run_python(const Sandbox& sandbox, const std::string& program) {
  sandbox.write("main.py", program);
  const Outcome outcome = sandbox.run("python3 -W error main.py");
  CHECK(outcome.err.empty());
  return outcome.out;
}

TEST_CASE_METHOD(Sandbox,
                 "screens for Python hold the codes and the patterns, and text stays text") {
  run(R"(lcdglyph encode --rom cyrillic $'Київ\n"???\'\\' -o text.py)");
  CHECK(run_python(*this, R"(from text import SCREENS
print(list(SCREENS[0]["rows"][0]), list(SCREENS[0]["cgram"][0]), list(SCREENS[1]["rows"][0])))") ==
        "[75, 184, 0, 179] [10, 0, 12, 4, 4, 4, 14, 0] [34, 63, 63, 63, 39, 0]\n");
}

TEST_CASE_METHOD(Sandbox,
                 "a module for Python has strings, icons, plurals and each language's glyphs") {
  write("menu.toml", R"(catalogues = ["pl.po"]
[icons]
bar = ["#####"]
[strings]
class = { text = "ä\n\"x\"", pl = "{bar}%d" , printf = false }
files = { text = "file", plural = "files" }
days = { text = "day", plural = "days" })");
  write("pl.po", R"(msgid ""
msgstr "Language: pl\nPlural-Forms: nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 && !(n/10%10==1) ? 1 : 2;\n"

msgid "file"
msgid_plural "files"
msgstr[0] "plik"
msgstr[1] "pliki"
msgstr[2] "plikow"
)");
  REQUIRE(run("lcdglyph generate menu.toml -o menu.py").status == 0);
  CHECK(run_python(*this, R"(import menu
print(menu.LANGUAGES, list(menu.text(menu.ID_class_)), list(menu.text(menu.ID_class_, "pl")))
print(list(menu.text(menu.ICON_bar)), list(menu.GLYPHS["pl"][0]))
print(*[menu.plural(menu.PLURAL_files, n, "pl").decode() for n in (1, 2, 5, 12, 22)])
print(*[menu.plural(menu.PLURAL_days, n, "pl").decode() for n in (1, 2, 5)], menu.plural(menu.PLURAL_files, 0).decode()))") ==
        "('en', 'pl') [225, 10, 34, 120, 34] [8, 37, 100]\n[8] [31, 0, 0, 0, 0, 0, 0, 0]\n"
        "plik pliki plikow plikow pliki\nday days days files\n");
}

TEST_CASE_METHOD(Sandbox, "a module for Python is refused text that arrives at run time") {
  write("menu.toml", "[text]\nlanguages = ['pl']");
  CHECK_THAT(run("lcdglyph generate menu.toml -o menu.py").err,
             has("menu.toml:2:14: error: a Python module has no engine"));
}

}  // namespace

}  // namespace lcdglyph::detail
