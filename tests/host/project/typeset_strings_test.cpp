// A project's strings in scripts that go by whole words, as firmware shows them.
#include "host/charset/ordered.hpp"
#include "host/emit/headers.hpp"
#include "host/emit/reports.hpp"
#include "host/preview/simulated_display.hpp"
#include "support/notation.hpp"
#include "trial.hpp"

namespace lcdglyph::detail {
namespace {

const std::string in_hebrew = "display.size = '16x2'\ntext.source_language = 'he'\n";
const std::string in_japanese = "display.size = '16x2'\ntext.source_language = 'ja'\n";

std::string stored(const CompiledProject& compiled, const std::string& name = "a") {
  return unordered(item_named(compiled, 0, name).text);
}

/// The first cells of the top row, once firmware has printed a text.
Codes printed(const CompiledProject& compiled, std::string_view text, std::size_t cells) {
  SimulatedDisplay display(compiled.charset().charset(), rom_bin(compiled.project().display.rom),
                           {16, 2});
  display.print(text);
  Codes codes = display.row(0);
  codes.resize(cells);
  return codes;
}

TEST_CASE_METHOD(Trial, "a Japanese string is stored as its reading, wrapped between words") {
  CHECK(stored(compile(in_japanese + "strings.a = '温度設定'")) == "オンドセッテイ");
  CHECK(stored(compile(in_japanese + "strings.a = {text = '温度を設定', columns = 8, rows = 2}")) ==
        "オンドヲ\nセッテイ");
  CHECK(stored(compile(in_japanese + "strings.a = '%2d月%d日の温度 %d%%'")) ==
        "%2d月%d日ノオンド %d%%");
  CHECK_THAT(problems(in_japanese + "strings.a = {text = '温度設定', columns = 7}"),
             has("is 8 cells wide; its limit is 7"));
}

TEST_CASE_METHOD(Trial, "each string is read by its own language") {
  const CompiledProject compiled = compile("strings.a = {en = 'Heat', ja = '温度', zh = '温度'}");
  CHECK(item_named(compiled, 1, "a").text == "オンド");
  CHECK(item_named(compiled, 2, "a").text == "wendu");
  CHECK(item_named(compile(in_japanese + "strings = {a = '温度', b = {text = 'b', de = 'c'}}"), 1,
                   "a")
            .text == "オンド");
}

TEST_CASE_METHOD(Trial, "every report shows each reading") {
  const std::string toml = in_japanese + "strings.a = '温度'\n";
  const CompiledProject compiled = compile(toml);
  CHECK_THAT(text_report(compiled), has("a: 温度 is read as オンド"));
  CHECK_THAT(json_report(compiled), has("\"reading\":\"オンド\""));
  CHECK_THAT(html_report(compiled), has("read as <span lang=ja>オンド"));
  CHECK_THAT(problems(toml), has("warning: ") && has("can be wrong"));
  CHECK_THAT(problems(toml + "check.lowest_rung = 'cgram'"), has("error: ") && has("オンド"));
}

TEST_CASE_METHOD(Trial, "a project gives its own reading of a word or of a string") {
  const std::string words = "[readings.ja]\n'開け' = 'ひらけ'\n'行' = 'レツ'\n'1日' = 'ツイタチ'\n";
  const auto read = [&](const std::string& text) {
    return stored(compile(in_japanese + "strings.a = '" + text + "'\n" + words));
  };
  CHECK(read("窓が開けません") == "マドガヒラケマセン");
  CHECK(read("行を実行") == "レツヲジッコウ");
  CHECK(read("行う") == "オコナウ");
  CHECK(read("4月1日") == "4月ツイタチ");
  CHECK(problems(in_japanese + "strings.a = '開けません'\n" + words).empty());
  CHECK(stored(compile(in_japanese + "strings.a = '市場'\nreadings.ja.a = 'イチバ'")) == "イチバ");
  CHECK(stored(compile("text.source_language = 'zh'\nstrings.a = '请重新启动'\n"
                       "readings.zh.'重新' = 'chongxin'")) == "qing chongxin qidong");

  CHECK_THROWS_WITH(compile(in_japanese + "strings.door = 'x'\nreadings.ja.dor = 'ト'"),
                    has("did you mean \"door\""));
  CHECK_THROWS_WITH(compile("readings.ja.'行' = '行'"), has("one line of kana"));
}

TEST_CASE_METHOD(Trial, "kanji that a project draws stay, but never as half of a word") {
  const std::string glyphs = "glyphs.'温'.art = ['#.###']\nglyphs.'度'.art = ['.####']\n";
  CHECK(stored(compile(in_japanese + glyphs + "strings.a = '温度を設定'")) == "温度ヲセッテイ");
  CHECK(stored(compile(in_japanese + glyphs + "strings.a = '温度計'")) == "オンドケイ");
}

TEST_CASE_METHOD(Trial, "firmware shows a stored string in order, and romanizes run-time text") {
  const CompiledProject compiled =
      compile(in_hebrew + "text.languages = 'he'\nstrings.a = 'בם 12'");
  CHECK(printed(compiled, item_named(compiled, 0, "a").text, 5) == hex("31 32 20 DB D5"));
  CHECK(printed(compiled, "בם 12", 5) == hex("62 6D 20 31 32"));
  CHECK_THAT(engine_header(compiled), has("::lcdglyph::Align align(Language"));

  const CompiledProject strings_only = compile(in_hebrew + "strings.a = 'בם'");
  CHECK(printed(strings_only, "בם", 2) == hex("3F 3F"));
}

TEST_CASE_METHOD(Trial,
                 "a charset may be called align only where the header has no such function") {
  const std::string named = "header.charset = 'align'\n";
  CHECK_THROWS_WITH(engine_header(compile(named + in_hebrew + "strings.a = 'בם'")),
                    has("its own use for \"align\""));
  CHECK_THAT(engine_header(compile(named + "strings.a = 'A'")), has("Charset align "));
}

TEST_CASE_METHOD(Trial, "firmware romanizes the vowel signs of run-time text") {
  CHECK(printed(compile("text.languages = 'hi'"), "खोलने", 7) == hex("6B 68 6F 6C 6E 65 20"));
}

TEST_CASE_METHOD(Trial, "letters from [glyphs] run right to left") {
  const CompiledProject compiled = compile(
      in_hebrew + "strings.a = 'של'\nglyphs.'ש'.art = ['#.#.#']\nglyphs.'ל'.art = ['#....']");
  const RenderedScreen& page = item_named(compiled, 0, "a").pages.at(0);
  CHECK(page.at(15, 0) == dots("#.#.#"));
  CHECK(page.at(14, 0) == dots("#...."));
}

TEST_CASE_METHOD(Trial, "a right-to-left string stands at the right of its own columns") {
  CHECK(stored(compile(in_hebrew + "strings.a = {text = 'שלום לך', columns = 5, rows = 2}")) ==
        " \u05DD\u05D5\u05DC\u05E9\n   \u05DA\u05DC");
  CHECK(stored(compile(in_hebrew + "strings.a = 'לך'")) == "\u05DA\u05DC");
}

TEST_CASE_METHOD(Trial, "an icon keeps its cells in order, on the side where it was typed") {
  const CompiledProject compiled =
      compile(in_hebrew + "icons.wide = ['#.... ....#']\nstrings.a = '{wide} ב'");
  CHECK(stored(compiled) == "\u05D1 \U00100000\U00100001");
}

TEST_CASE_METHOD(Trial, "placeholders stay whole, and are refused if they would change places") {
  const auto format = [&](const std::string& text) {
    return in_hebrew + "strings.a = '" + text + "'";
  };
  CHECK(stored(compile(format("ב %+5.1f%%"))) == "%+5.1f%% \u05D1");
  CHECK(stored(compile(format("ב %02d:%02d"))) == "%02d:%02d \u05D1");
  CHECK(stored(compile(format("%1$d ב %2$s"))) == "%2$s \u05D1 %1$d");
  CHECK(problems(format("%1$d ב %2$s")).empty());
  CHECK_THAT(problems(format("%d ב %s")), has("error: ") && has("%d and %s change places"));
}

TEST_CASE_METHOD(Trial, "strings that show together share the slots by whole words") {
  const std::string toml = in_hebrew + "display.slots = 3\nstrings = {a = 'שלום', b = 'גד'}\n";
  CHECK(stored(compile(toml), "b") == "\u05D3\u05D2");

  const std::string on_screen = toml + "screens.main = ['{a}', '{b}']";
  CHECK(stored(compile(on_screen), "b") == "gd");
  CHECK_THAT(problems(on_screen), has("\"גד\" is shown as \"gd\" (romanized)") && !has("error"));

  CHECK_FALSE(item_named(compile(on_screen), 0, "main").clean);

  const CompiledProject fixed = compile(toml + "header.fixed = true");
  CHECK(item_named(fixed, 0, "a").text == "\xDB\x08\x01\x02");
  CHECK(item_named(fixed, 0, "b").text == "gd");
}

TEST_CASE_METHOD(Trial, "words that only a screen's row has are romanized, as firmware would") {
  CHECK_THAT(problems(in_hebrew + "screens.main = ['שלום']"),
             has("(romanized)") && has("run time"));
}

}  // namespace
}  // namespace lcdglyph::detail
