// Scripts that go by whole words, as the command shows them.
#include <algorithm>
#include <nlohmann/json.hpp>

#include "host/unicode/utf.hpp"
#include "support/catch.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {
namespace {

const std::string dejavu_option = "--font /usr/share/fonts/truetype/dejavu/DejaVuSans.ttf ";

/// With a configuration that is not there, MeCab has no dictionary.
const std::string without_mecab = "MECABRC=absent ";

std::string raw_text(const std::string& arguments) {
  return shell("lcdglyph encode --format raw " + arguments).out;
}

/// Each row as the ROM's kana read back, with a bar after it.
std::string kana_rows(const std::string& arguments) {
  return shell("lcdglyph encode --lang ja " + arguments + " | lcdglyph decode | tr '\\n' '|'").out;
}

nlohmann::json first_screen(const std::string& arguments) {
  const std::string lines = shell("lcdglyph encode --format json " + arguments).out;
  return nlohmann::json::parse(lines.substr(0, lines.find('\n')));
}

/// What was typed for each row's cells, from right to left, with a bar after it.
std::string from_the_right(const std::string& arguments) {
  std::string text;
  const nlohmann::json screen = first_screen(arguments);
  for (const auto& row : screen["rows"]) {
    for (auto cell = row.rbegin(); cell != row.rend(); ++cell) text += cell->at("text");
    text += '|';
  }
  return text;
}

/// The characters in the slots of a row, from left to right.
std::u32string drawn_forms(const std::string& arguments) {
  const nlohmann::json screen = first_screen(arguments);
  std::u32string forms;
  for (const auto& cell : screen["rows"][0]) {
    for (const auto& slot : screen["cgram"]) {
      if (slot["code"] == cell["codes"][0]) forms += to_utf32(slot["text"].get<std::string>());
    }
  }
  return forms;
}

TEST_CASE("kanji become their reading, and each word is reported at its place") {
  const Outcome outcome = shell("lcdglyph encode --lang ja 温度設定");
  CHECK(outcome.out == "B5 DD C4 DE BE AF C3 B2\n");
  CHECK_THAT(outcome.err, has("1:3: warning: \"設定\" is read as \"セッテイ\" (similar)"));
  CHECK(first_screen("--lang ja 温度")["rows"][0] ==
        R"([{"text":"温度","codes":[181,221,196,222],"how":"similar"}])"_json);
  CHECK(shell("lcdglyph encode --lang ja --strict 温度").status == 1);
  CHECK_THAT(shell("lcdglyph encode 温度").err, has("(missing)") && has("--lang ja"));
}

TEST_CASE("a reading is the spelling, and a kanji stays only as a whole word") {
  const auto [typed, shown] = GENERATE(table<std::string, std::string>({
      {"電池は東京へ", "デンチハトウキョウヘ"},
      {"12月3日", "12月3日"},
      {"残り1万円です", "ノコリ1万円デス"},
      {"日本の出力設定", "ニホンノシュツリョクセッテイ"},
      {"大きい", "オオキイ"},
      {"5分後", "5フンゴ"},
      {"'(火)'", "(火)"},
      {"--slots 0 12月3日500円", "12ガツ3ニチ500円"},
      {"--slots 0 １２月", "12ガツ"},
      {"--slots 1 12月3日", "12ガツ3日"},
      {"--rom a02 切って終了", "kitte shuuryou"},
      {"--romanize 温度設定", "ondo settei"},
  }));
  CHECK(kana_rows(typed) == shown + '|');
}

TEST_CASE("Japanese wraps between words, and is measured as it is shown") {
  CHECK(kana_rows("--size 8x2 --wrap 温度を設定。") == "オンドヲ   |セッテイ。   |");
  CHECK(kana_rows("--size 6x2 --wrap 温度「設定」") == "オンド  |「セッテイ」|");
  CHECK_THAT(shell("lcdglyph encode --lang ja --size 4x1 温度設定").err,
             has("1:3: warning: \"オンドセッテイ\" is 8 cells wide; the display has 4"));
}

TEST_CASE("the dictionary is needed only for a reading, and the error names its packages") {
  const Outcome outcome = shell(without_mecab + "lcdglyph encode --lang ja $'ok\\n温度'");
  CHECK(outcome.status == 1);
  CHECK_THAT(outcome.err, has("<text>:2:1: error:") && has("libmecab-dev and mecab-ipadic-utf8"));
  CHECK(shell(without_mecab + "lcdglyph encode --lang ja --strict 'オン 500円'").status == 0);
}

TEST_CASE("Chinese becomes pinyin, a word at a time") {
  CHECK(raw_text("--lang zh 温度，25度。") == "wendu, 25 du.");
  CHECK(raw_text("--lang zh-Hant 西安") == "xi'an");
}

TEST_CASE("Hebrew runs from the right, around its numbers, Latin words and brackets") {
  CHECK(from_the_right("--size 6x1 שלום") == "שלום  |");
  CHECK(from_the_right("--size 6x1 --align left שלום") == "  שלום|");
  CHECK(from_the_right("--size 8x1 'ab של'") == "   של ba|");
  CHECK(from_the_right("--size 8x1 --lang he 'ab של'") == "ba של   |");
  // Bet has the dots of the ROM's ユ, D5.
  CHECK(raw_text("'ב 12.5 (ok) ב'") == "\xD5 (ok) 12.5 \xD5");
  CHECK(raw_text("'ב (ב) <'") == "> (\xD5) \xD5");
}

TEST_CASE("a right-to-left line wraps or is clipped before it is ordered") {
  CHECK(from_the_right("--size 5x2 --wrap 'שלום לך'") == "שלום |לך   |");
  CHECK(from_the_right("--size 3x1 שלום") == "שלו|");
  CHECK_THAT(shell("lcdglyph encode --size 3x1 שלום").err, has("1:4: ") && has("\"ם\" is cut off"));
}

TEST_CASE("Arabic letters take their joining forms, which share slots") {
  CHECK(drawn_forms("سلام") == U"\uFEE1\uFEFC\uFEB3");
  CHECK(drawn_forms("عع") == U"\uFECA\uFECB");
  CHECK(drawn_forms("ع\u200Cع") == U"\uFEC9\uFEC9");
  CHECK(drawn_forms("عَع") == U"\uFECA\uFECB");
  CHECK(drawn_forms("ده\u0654") == U"\uFBA4\uFEA9");
  CHECK(first_screen("بببب")["cgram"].size() == 2);
}

TEST_CASE("dropped vowel points are reported") {
  CHECK_THAT(shell("lcdglyph encode שָׁלוֹם").err, has("are dropped (similar)"));
  CHECK(shell("lcdglyph encode --strict שלום").status == 0);
}

TEST_CASE("a user's font or ROM draws right-to-left letters too") {
  const Outcome outcome = shell("lcdglyph encode " + dejavu_option + "שלום");
  CHECK_THAT(outcome.out, Catch::Matchers::StartsWith("00 01 02 03\n"));
  CHECK(outcome.err.empty());
  CHECK(drawn_forms(dejavu_option + "שלום") == U"\u05DD\u05D5\u05DC\u05E9");

  CHECK(shell("lcdglyph rom export a00 -o a.txt\n"
              "sed 's/B1=[^ ]*/B1=ש/; s/B2=[^ ]*/B2=ל/; s/B3=[^ ]*/B3=س/' a.txt > b.txt\n"
              "lcdglyph encode --rom b.txt --slots 0 $'של\\nسس'")
            .out == "B2 B1\nB3 B3\n");
}

TEST_CASE("where the slots do not reach, whole words are romanized") {
  const Outcome outcome = shell("lcdglyph encode --slots 3 'שלום לך'");
  CHECK_THAT(outcome.out, Catch::Matchers::StartsWith("6C 6B 20 DB 00 01 02\n"));
  CHECK_THAT(outcome.err,
             has("1:6: warning: \"לך\" is shown as \"lk\" (romanized): too few slots"));
  CHECK(raw_text("--slots 0 --size 10x1 'שלום לך'") == "slwm lk   ");
  CHECK(from_the_right("--slots 3 --size 4x2 $'שלום\\nלך'") == "שלום|לך  |");
  CHECK(raw_text("--slots 0 'سلام ۱۹؟'") == "slam 19?");
  CHECK_THAT(shell("lcdglyph encode ٹب").err, has("(romanized)") && has("U+0679"));
}

TEST_CASE("no word of a long text is shown in two scripts, or lost") {
  const std::string text = GENERATE("הטמפרטורה גבוהה מדי, בדקו את החיישן ונסו שוב עוד מעט",
                                    "درجة الحرارة مرتفعة جدا, افحص المستشعر ثم حاول مرة أخرى");
  const std::string size = GENERATE("16x2", "20x4", "40x4", "12x1");
  const Outcome outcome =
      shell("lcdglyph encode --format json --wrap --size " + size + " " + shell_word(text) +
            R"( | grep -o '"text":"[^"]*","codes":[^}]*' | grep -v '^"text":" "')");
  CAPTURE(outcome.out);
  CHECK_THAT(outcome.out, !has("missing") && has("cgram"));
  std::u32string letters;
  for (const char32_t each : to_utf32(outcome.out)) {
    if (!is_ascii(each)) letters += each;
  }
  std::u32string typed = to_utf32(text);
  std::erase_if(typed, is_ascii);
  CHECK(std::ranges::is_permutation(letters, typed));
  // What is romanized is all of a word.
  for (std::size_t end = outcome.out.find("romanized"); end != std::string::npos;
       end = outcome.out.find("romanized", end + 1)) {
    const std::size_t begin = outcome.out.rfind("\"text\":\"", end) + 8;
    const std::string word = outcome.out.substr(begin, outcome.out.find('"', begin) - begin);
    CHECK_THAT(' ' + text + ' ', has(' ' + word + ' ') || has(' ' + word + ','));
  }
}

TEST_CASE("other scripts are romanized by whole words, as --romanize does, and that is said") {
  const auto [typed, shown] = GENERATE(table<std::string, std::string>({{"भारत", "bharata"},
                                                                        {"खोलने", "kholane"},
                                                                        {"น้ำดี", "nadi"},
                                                                        {"온도", "ondo"},
                                                                        {"Բարև", "Barev"},
                                                                        {"ფაილი", "paili"},
                                                                        {"१२", "12"}}));
  const Outcome outcome = shell("lcdglyph encode --format raw " + typed);
  CHECK(outcome.out == shown);
  CHECK_THAT(outcome.err, has("(romanized)"));
  const Outcome asked_for = shell("lcdglyph encode --format raw --romanize " + typed);
  CHECK(asked_for.out + asked_for.err == shown);
}

TEST_CASE("an alphabet that needs no shaping is drawn from a user's font") {
  CHECK(drawn_forms(dejavu_option + "ფაილი") == U"ფაილი");
  CHECK(raw_text(dejavu_option + "--slots 3 ფაილი") == "paili");
}

TEST_CASE("decode reads right-to-left rows back as they were typed") {
  const std::string text = GENERATE("שלום 12 (לך)", "سلام", "باب مدة");
  CHECK(shell("lcdglyph encode " + shell_word(text) + " | lcdglyph decode").out == text + '\n');
}

}  // namespace
}  // namespace lcdglyph::detail
