// Screens that never mislead, and capitals, as the engine and the command show them.
#include <lcdglyph/engine.hpp>

#include "host/base/source.hpp"
#include "host/unicode/utf.hpp"
#include "support/catch.hpp"
#include "support/compiled.hpp"
#include "support/notation.hpp"
#include "support/screen_judge.hpp"

namespace lcdglyph::detail {
namespace {

/// A 20x4 screen as the command encodes it. The engine must give the same codes.
struct Encoded {
  Encoded(std::string lines, Case letter_case, int slots = 8)
      : text(std::move(lines)),
        compiled({.rom = load_rom("a00"), .slots = slots, .letter_case = letter_case}, text) {
    std::vector<TextRow> rows;
    for (const std::string_view line : split_lines(text)) rows.push_back({line});
    encode_screen(compiled.tables, rows, Size{20, 4}, Align::left, screen);
    Codes codes(80);
    Engine(compiled.charset()).encode(text.c_str(), codes.data(), 20, 4);
    Codes all;
    for (const EncodedRow& row : screen.rows)
      all.insert(all.end(), row.codes.begin(), row.codes.end());
    CHECK(codes == all);
  }

  /// What a row shows: a slot as its own letter, and a ROM code as the ROM names it.
  std::string row(std::size_t y) const {
    std::u32string shapes;
    for (const std::uint8_t code : screen.rows[y].codes) {
      const Upload* slot = screen.upload_at(y, code);
      shapes +=
          slot != nullptr ? slot->character : compiled.ladders.rom().glyphs[code].text.front();
    }
    return std::string(trim(to_utf8(shapes)));
  }

  std::string text;
  Compiled compiled;
  EncodedScreen screen;
};

Case any_case(int index) { return static_cast<Case>(index); }

TEST_CASE("on a full screen, no number or unit becomes another") {
  const Case letter_case = any_case(GENERATE(0, 1, 2));
  CHECK_THAT(Encoded("Датчик нагрузки\nПредел 5 мВт", letter_case).row(1), has(" 5 мB"));
  CHECK_THAT(Encoded("Увеличить\nУменьшить\nО программе\nФайл 512Б", letter_case).row(3),
             has(" 512Б"));
  CHECK_THAT(
      Encoded("Экспертные Формы\nДроби\nПолная Ширина\nОсталось 2ч 15мин", letter_case).row(3),
      has(" 2ч 15") || has(" 2Ч 15"));
  CHECK_THAT(
      Encoded("Швидкість подачі\nЖивлення пристрою\nФільтр для щупа\n1 з 5", letter_case).row(3),
      has("1 з 5") || has("1 З 5"));
}

TEST_CASE("on a full screen, я and ы do not become у") {
  const Encoded shown("Коэффициент длины\nимпульса,\nудерживающего от\nавтовыключения",
                      Case::typed);
  CHECK_THAT(shown.row(0), !has("y"));
  CHECK_THAT(shown.row(3), !has("y") && !has("?"));
}

TEST_CASE("Greek that cannot be exact as typed is exact in capitals, with a tall omega") {
  const Encoded shown("Λήψη κατηγοριών\nΛήψη εξαρτήσεων\nΛήψη λεπτομερειών\nΛήψη λίστας αρχείων",
                      Case::automatic);
  CHECK(shown.row(3) == "ΛHΨH ΛIΣTAΣ APXEIΩN");
  CHECK(shown.screen.upload_at(3, shown.screen.rows[3].codes[17]) != nullptr);
}

TEST_CASE("units that differ only by case still differ in capitals") {
  const auto [first, second] = GENERATE(table<std::string, std::string>(
      {{"мВт", "МВт"}, {"мОм", "МОм"}, {"мГц", "МГц"}, {"Мб", "МБ"}, {"Нм", "нм"}, {"μs", "Ms"}}));
  CHECK(Encoded("5 " + first, Case::upper).row(0) != Encoded("5 " + second, Case::upper).row(0));
}

TEST_CASE("whatever the text and however few the slots, no screen misleads") {
  const Case letter_case = any_case(GENERATE(0, 1, 2));
  const std::u32string letters = U" б5зч о1.жаидлыяшю";
  const std::string units[] = {"мВт", "кГц", "мкА", "пФ", "дБ", "КиБ", "Б", "ч"};
  std::mt19937 random(4);
  for (int round = 0; round < 24; ++round) {
    std::string text;
    for (int y = 0; y < 3; ++y)
      text += random_text(random, letters, 8) + " 7" + units[random() % 8] + '\n';
    const int slots = 1 + round % 8;
    CAPTURE(text, slots);
    Encoded shown(text, letter_case, slots);
    CHECK_FALSE(judge(shown.screen, shown.compiled.ladders).misleads);
  }
}

TEST_CASE("auto keeps just those screens as typed that are clean") {
  const std::u32string letters = U"оеа итнсрвлкмдпуяыбзч";
  std::mt19937 random(5);
  int kept = 0;
  for (int round = 0; round < 30; ++round) {
    const std::string text =
        random_text(random, letters, 14) + '\n' + random_text(random, letters, 14);
    CAPTURE(text);
    Encoded typed(text, Case::typed);
    const Encoded automatic(text, Case::automatic);
    CHECK(typed.screen.clean == judge(typed.screen, typed.compiled.ladders).clean);
    CHECK(automatic.screen.in_capitals == !typed.screen.clean);
    kept += typed.screen.clean ? 1 : 0;
  }
  CHECK((kept > 0 && kept < 30));
}

TEST_CASE("the engine stays in capitals as values change, until it is told of a new screen") {
  const Compiled compiled({.rom = load_rom("a00"), .slots = 1, .letter_case = Case::automatic},
                          "токс");
  Engine engine(compiled.charset());
  const auto row = [&](const char* text) {
    Codes codes(3);
    engine.encode(text, codes.data(), 3, 1);
    return codes;
  };
  CHECK(row("сок") == hex("63 6F 00"));
  CHECK(row("ток") == hex("54 4F 4B"));
  CHECK(row("сок") == hex("43 4F 4B"));
  engine.new_screen();
  CHECK(row("сок") == hex("63 6F 00"));
}

TEST_CASE("a row's last cell is no neighbour of the next row's first") {
  const Compiled compiled({.rom = load_rom("a00"), .slots = 0}, "оз");
  Codes codes(4);
  Engine(compiled.charset()).encode("оз\n5", codes.data(), 2, 2);
  CHECK(codes == hex("6F 33 35 20"));
  Engine(compiled.charset()).encode("оо\nз", codes.data(), 2, 2);
  CHECK(codes == hex("6F 6F 3F 20"));
}

}  // namespace
}  // namespace lcdglyph::detail
