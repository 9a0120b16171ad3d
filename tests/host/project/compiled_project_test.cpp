// What the checks find.
#include "support/notation.hpp"
#include "trial.hpp"

namespace lcdglyph::detail {
namespace {

const std::string on_16x2 = "display.size = '16x2'\n";
const std::string nine_letters = "'Zażółć gęślą jaźń'";

int patterns_in(const CompiledProject& compiled) {
  const Charset& charset = compiled.charset().charset();
  return std::count_if(charset.glyphs, charset.glyphs + charset.glyph_count,
                       [](const table::Glyph& each) { return each.dots != nullptr; });
}

}  // namespace

TEST_CASE_METHOD(Trial, "a string is measured in cells") {
  CHECK(problems("display.size = '20x4'\nstrings.a = 'Ustawienia zaawansowane'") ==
        "p.toml:2:13: error: \"Ustawienia zaawansowane\" is 23 cells wide; the display has 20\n");
  CHECK(problems("strings.a = {text = 'żółć', columns = 4}").empty());
  CHECK_THAT(problems("strings.a = {text = 'ガパ', columns = 3}"),
             has("4 cells wide; its limit is 3"));
  CHECK_THAT(problems("strings.a = {text = '%5d%%', columns = 5}"), has("6 cells wide"));
  CHECK(problems("strings.a = {text = '%5d%%', columns = 5, printf = false}").empty());
  CHECK(problems("icons.bell = '#....'\nstrings.a = {text = '{bell}x', columns = 2}").empty());
  CHECK(
      problems(on_16x2 + "strings.a = {text = 'A long line that scrolls', columns = 40}").empty());
  CHECK_THAT(problems("check.too_wide = 'warning'\nstrings.a = {text = 'ab', columns = 1}"),
             has("warning: "));
}

TEST_CASE_METHOD(Trial, "a slip for an icon is reported once for a string") {
  CHECK(problems("icons.bell = '#####'\nstrings.a = '{bel} {bel}'") ==
        "p.toml:2:13: warning: {bel} is no icon and is shown as it is; did you mean {bell}?\n");
}

TEST_CASE_METHOD(Trial, "a string with several rows wraps between words") {
  CHECK(problems("strings.a = {text = 'one two three', columns = 7, rows = 2}").empty());
  CHECK_THAT(problems("strings.a = {text = 'one two three', columns = 6, rows = 2}"),
             has("takes 3 rows of 6 cells; its limit is 2"));
  CHECK_THAT(problems(on_16x2 + R"(strings.a = "a\nb\nc")"), has("3 rows; the display has 2"));
}

TEST_CASE_METHOD(Trial, "a catalogue's fault is reported at the translation, once") {
  write("pl.po", po_for("pl") + R"(#. c=20
msgid "Settings"
msgstr "Ustawienia drukarki"
msgid "%d of %s"
msgstr "%s z %d"
msgid "Speed"
msgstr "Tempo %d"
msgid "100% done"
msgstr "100% gotowe"
#. c=3
msgid "Long"
msgstr ""
)");
  CHECK(problems("catalogues = 'pl.po'\n" + on_16x2) ==
        "pl.po:13:7: error: \"Long\" is 4 cells wide; its limit is 3\n"
        "pl.po:5:8: error: \"Ustawienia drukarki\" is 19 cells wide; the display has 16\n"
        "pl.po:7:8: error: in \"%s z %d\", %s stands where \"%d of %s\" has %d\n"
        "pl.po:9:8: error: in \"Tempo %d\", %d is one placeholder more than \"Speed\" has\n");
  CHECK_THAT(problems("catalogues = 'pl.po'\ncheck.untranslated = 'warning'"),
             has("pl.po:13:7: warning: \"Long\" has no translation into pl"));
}

TEST_CASE_METHOD(Trial, "a plural form may spell its number out only if it has just that number") {
  const auto with_rule = [&](const std::string& rule) {
    write("x.po",
          "msgid \"\"\nmsgstr \"Language: ru\\nPlural-Forms: nplurals=2; plural=" + rule +
              "\"\nmsgid \"a cup\"\nmsgid_plural \"%d cups\"\nmsgstr[0] \"one\"\nmsgstr[1] \"%d\"");
    return problems("catalogues = 'x.po'");
  };
  CHECK(with_rule("n != 1").empty());
  CHECK_THAT(with_rule("n % 10 != 1"), has("x.po:5:11: error: in \"one\", the placeholder %d"));
}

TEST_CASE_METHOD(Trial, "a catalogue in the source language rewords keys for every language") {
  write("en.po",
        po_for("en") + "msgid \"menu.count\"\nmsgstr \"%d left\"\nmsgid \"k\"\nmsgstr \"OK\"");
  write("de.po", po_for("de") + "msgid \"menu.count\"\nmsgstr \"noch %d\"");
  const CompiledProject keyed = compile("catalogues = ['en.po', 'de.po']");
  CHECK(keyed.all_problems().empty());
  CHECK(item_named(keyed, 1, "k").text == "OK");
  CHECK(keyed.builds().at(1).translated == 1);
}

TEST_CASE_METHOD(Trial, "the lowest rung decides what is reported") {
  const std::string string = "strings.a = " + nine_letters;
  const std::string unset = problems(string);
  CHECK_THAT(unset, has("1:13: warning: ") && has("(similar): no slot is left"));
  CHECK(std::ranges::count(unset, '\n') == 1);
  CHECK_THAT(problems("check.lowest_rung = 'cgram'\n" + string), has("error: "));
  CHECK(problems("check.lowest_rung = 'similar'\n" + string).empty());
  CHECK_THAT(problems("check.lowest_rung = 'twin'\nstrings.a = 'ż'"),
             has("U+017C ż is only cgram"));
  CHECK_THAT(problems("strings.a = '漢'"), has("error: ") && has("U+6F22 漢") && has("(missing)"));
  CHECK(problems("check.lowest_rung = 'missing'\nstrings.a = '漢'").empty());
}

TEST_CASE_METHOD(Trial, "a placeholder of any width is measured") {
  for (const std::string opening : {"strings.a = '", "screens.a = '"}) {
    const auto with = [&](const std::string& text) {
      return (on_16x2 + opening).append(text).append("'");
    };
    CHECK_THAT(problems(with("%255d")), has("is 255 cells wide"));
    CHECK_THAT(problems(with("%256d")), has("is 256 cells wide"));
    CHECK_THAT(problems(with("%.500s")), has("is 500 cells wide"));
    for (const std::string text : {"%99999d", "%.99999f", "%99999999999999999999d"}) {
      CHECK_THROWS_WITH(problems(with(text)), has("longer than the limit of 4000 bytes"));
    }
  }
}

TEST_CASE_METHOD(Trial, "a language whose script no charset can hold is reported") {
  for (const std::string tag : {"zh", "zh-TW", "yue", "ko"}) {
    CHECK_THAT(problems("text.languages = '" + tag + "'"),
               has("1:18: warning: the script of " + tag + " will be missing"));
  }
  CHECK_THAT(problems("text.languages = ['ja', 'pl']"), !has("the script of"));
}

TEST_CASE_METHOD(Trial, "run-time text is checked as far as it is known") {
  CHECK(problems("text.languages = ['pl', 'ru', 'ja']").find("error") == std::string::npos);
  CHECK_THAT(problems("text.characters = 'ż漢'"), has("1:19: error: U+6F22 漢 will be missing"));
  CHECK_THAT(problems("text.languages = ['he']"), has("will be romanized: firmware does not"));
}

TEST_CASE_METHOD(Trial, "strings that fit alone may not fit on one screen") {
  const std::string strings =
      on_16x2 + "strings.a = {en = 'a', pl = 'ąćęłń'}\nstrings.b = {en = 'b', pl = 'óśźż'}\n";
  CHECK(problems(strings).empty());
  CHECK_THAT(problems(strings + "screens.main = ['{a}', '{b}']"),
             has("4:9: warning: the screen \"main\" in pl needs 9 slots, for ą ć ę ł ń ó ś ź ż; "
                 "text may use 8"));
  CHECK(problems(strings + "screens.main = {rows = ['{a}'], slots = 5}").empty());
  CHECK(problems(strings + "screens.main = {rows = ['{a}'], slots = 4}") ==
        "p.toml:4:9: error: the screen \"main\" in pl needs 5 slots, for ą ć ę ł ń; its budget is "
        "4\n");
  CHECK_THAT(problems(strings + "screens.main = ['{a} %11d']"),
             has("the screen \"main\" in pl is 17 cells wide"));
}

TEST_CASE_METHOD(Trial, "each half of a 40x4 has slots of its own") {
  const std::string start = "display.size = '40x4'\nscreens.a = ['ąćęłńóśź', ";
  CHECK(problems(start + "'', 'ĄĆĘŁŃÓŚŹ']").empty());
  CHECK_THAT(problems(start + "'ĄĆĘŁŃÓŚŹ']"), has("needs 16 slots"));
}

TEST_CASE_METHOD(Trial, "an icon without a slot shows its fallback") {
  const std::string start = "display.slots = 0\nstrings.a = '{bell}'\nicons.bell = {art = '#....'";
  CHECK_THAT(problems(start + ", fallback = '!'}"),
             has("warning: in \"{bell}\", {bell} is shown as \"!\""));
  CHECK_THAT(problems(start + "}"), has("error: in \"{bell}\", {bell} is shown as \"?\""));
  CHECK_THAT(problems("icons.bell = '#....'\nstrings.a = '{bel}'"), has("did you mean {bell}?"));
}

TEST_CASE_METHOD(Trial, "glyphs and substitutes override the ROM and the built-in tables") {
  const CompiledProject redrawn = compile("glyphs.g = '#.#.#'\nstrings.a = 'g'");
  CHECK(item_named(redrawn, 0, "a").pages.at(0).at(0, 0) == dots("#.#.#"));
  CHECK_THAT(problems("display.slots = 0\nsubstitutes.'ł' = 'w'\nstrings.a = 'ł'"),
             has("is shown as \"w\""));
}

TEST_CASE_METHOD(Trial, "firmware carries only the glyphs that it uses") {
  CHECK(patterns_in(compile("strings.a = 'Dzień dobry'")) == 1);
  CHECK(patterns_in(compile("strings.a = 'Hello'")) == 0);
  // Nine letters in two cases, the backslash and the tilde.
  CHECK(patterns_in(compile("text.languages = ['pl']")) >= 20);
}

TEST_CASE_METHOD(Trial, "more glyphs than the firmware can tell apart are refused") {
  std::string toml = "[icons]\n";
  for (int i = 0; i < table::most_glyphs; ++i) {
    toml += "i" + std::to_string(i) + " = ['#...#', '" + art_row(i % 32) + "', '" +
            art_row(i / 32) + "']\n";
  }
  CHECK_THROWS_WITH(compile(toml), has("more than the firmware's limit of"));
}

TEST_CASE_METHOD(Trial, "a fixed header has one set of glyphs for each language") {
  const CompiledProject fixed = compile(R"(header.fixed = true
strings.a = { en = "21°C", pl = "ąćęłń", de = "Öl" }
strings.b = { en = "one two", pl = "óśźżż", columns = 5, rows = 2 }
)");
  CHECK(item_named(fixed, 0, "a").text == "21\337C");
  CHECK(item_named(fixed, 0, "b").text == "one\ntwo");
  CHECK(item_named(fixed, 2, "a").text == "\010l");
  CHECK(fixed.builds().at(1).fixed_glyphs.size() == 8);
  REQUIRE(fixed.all_problems().size() == 1);
  CHECK_THAT(fixed.all_problems().front().message, has("no slot is left"));
}

TEST_CASE_METHOD(Trial, "where 08 is a glyph of the ROM, a fixed set leaves slot 0 empty") {
  const CompiledProject fixed =
      compile("header.fixed = true\ndisplay.rom = 'melt-0'\nstrings.a = 'ł'");
  CHECK(item_named(fixed, 0, "a").text == "\001");
  REQUIRE(fixed.builds().at(0).fixed_glyphs.size() == 2);
  CHECK(fixed.builds().at(0).fixed_glyphs.front().blank());
}

}  // namespace lcdglyph::detail
