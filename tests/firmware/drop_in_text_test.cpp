// The drop-in with a charset, without a buffer and with one.
#include <lcdglyph/charsets/a00_ru_caps.hpp>

#include "firmware/drop_ins.hpp"
#include "firmware/random_text.hpp"
#include "host/charset/compiler.hpp"
#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {
namespace {

template <class Board, bool Planned>
struct WithCharset : Board {
  explicit WithCharset(const Charset& charset = charsets::a00_ru) : Board({20, 4}) { use(charset); }

  void use(const Charset& charset) {
    Planned ? this->lcd.setCharset(charset, buffer) : this->lcd.setCharset(charset);
  }

  void write_singly(std::string_view bytes) {
    for (const char byte : bytes) this->lcd.write(byte);
  }

  bool shows(const char* text, const Charset& charset = charsets::a00_ru) {
    return render(this->module) == picture_of(text, charset, {20, 4});
  }

  Buffer<20, 4> buffer;
};

using Unplanned = WithCharset<OnPins, false>;
using Planned = WithCharset<OnBackpack, true>;

constexpr std::uint8_t own_pattern[] = {0x15, 0x0A, 0x15, 0x0A, 0x15, 0x0A, 0x15, 0x0A};

TEMPLATE_TEST_CASE("a drop-in's letters may be parted anywhere", "", Unplanned, Planned,
                   (WithCharset<OnBackpack, false>), (WithCharset<OnPins, true>)) {
  const std::string text = "Ждём 5µA → ｱ и\u0306!";
  const std::size_t piece = GENERATE(1, 2, 3, 32);
  TestType board;
  for (std::size_t at = 0; at < text.size(); at += piece) {
    board.lcd.write(text.data() + at, std::min(piece, text.size() - at));
  }
  CHECK(board.shows(text.c_str()));
}

TEMPLATE_TEST_CASE("bytes that cannot be text stay codes", "", Unplanned, Planned) {
  const auto [bytes, codes] = GENERATE(Catch::Generators::table<std::string, const char*>({
      {"21\337C", "32 31 DF 43"},
      {"5\xE4s", "35 E4 73"},
      {"5\xE4", "35 E4"},
      {"\xF4\xA5!", "F4 A5 21"},
      {"\xDB\xDB\xDB", "DB DB DB"},
      {"\xC4 \xFF\xA5\x7F", "C4 20 FF A5 7F"},
      {"\r\n\t\x0F", "0D 0A 09 0F"},
      {"\xE0\x9F\xBF", "E0 9F BF"},
      {"\xF0\x8F\xBF\xBF", "F0 8F BF BF"},
      {"\xF1\xA1\xA2!", "F1 A1 A2 21"},
      {"\xC1\xA1\xF5\xA1", "C1 A1 F5 A1"},
  }));
  TestType board;
  GENERATE(true, false) ? board.write_singly(bytes) : void(board.lcd.print(bytes.c_str()));
  CHECK(board.module.codes_in(0) == padded(hex(codes), 20));
  board.lcd.setCursor(0, 1);
  CHECK(board.module.codes_in(0) == padded(hex(codes), 20));
}

TEST_CASE("the bytes of any character make that character") {
  for (char32_t wanted = U' '; wanted <= 0x10FFFF; wanted += 1 + wanted / 1024) {
    if (wanted >= 0xD800 && wanted <= 0xDFFF) continue;
    const std::string bytes = to_utf8(wanted);
    OpenCharacter open;
    for (std::size_t i = 0; i + 1 < bytes.size(); ++i) {
      open.push(bytes[i]);
      REQUIRE(open.goes_on_with(bytes[i + 1]));
      REQUIRE(open.lacks_several_bytes() == (i + 2 < bytes.size()));
    }
    const CodePoint made = open.ended_by(bytes.back());
    REQUIRE(made.plane == wanted >> 16);
    REQUIRE(made.low == (wanted & 0xFFFF));
  }
}

TEMPLATE_TEST_CASE("a menu's arrow stays one, and its half letter goes", "", Unplanned, Planned) {
  TestType board;
  board.write_singly("\x7EЖук\xD0");
  board.lcd.setCursor(0, 1);
  board.lcd.print("~");
  CHECK(board.shows("→Жук\n~"));
}

TEMPLATE_TEST_CASE("text keeps off a drop-in's own characters", "", Unplanned, Planned) {
  TestType board;
  board.lcd.createChar(15, own_pattern);
  board.lcd.command(LCD_SETCGRAMADDR);
  for (int i = 0; i < 2; ++i) board.lcd.write(own_pattern, 8);
  board.lcd.clear();
  board.lcd.print("\x0F\x08\x01ЖДЮЯФЦШЩЫ");
  for (const int column : {0, 1, 2}) {
    CHECK(cell_of(board.module, column, 0) ==
          Pattern(Cell::dots_5x8, Bytes(own_pattern, own_pattern + 8)));
  }
  const Bytes codes = board.module.codes_in(0);
  CHECK(std::count_if(codes.begin() + 3, codes.end(), [](int code) { return code < 8; }) == 5);
}

TEST_CASE("characters that were defined before setCharset are kept, also through begin") {
  OnPins board({20, 4});
  Buffer<20, 4> buffer;
  for (int slot = 1; slot < 8; ++slot) board.lcd.createChar(slot, own_pattern);
  GENERATE(true, false) ? board.lcd.setCharset(charsets::a00_ru, buffer)
                        : board.lcd.setCharset(charsets::a00_ru);
  board.lcd.begin(20, 4);
  board.lcd.print("ЖДЮЯ");
  CHECK(std::ranges::count(board.module.codes_in(0), 0) == 1);
  for (int row = 8; row < 64; ++row) {
    REQUIRE(board.module.controller().cgram[row] == own_pattern[row % 8]);
  }
}

TEST_CASE("a backpack may have its charset before it starts") {
  FakeBoard<> board({20, 4});
  LiquidCrystal_I2C lcd(0x27, 20, 4);
  Buffer<20, 4> buffer;
  GENERATE(true, false) ? lcd.setCharset(charsets::a00_ru, buffer)
                        : lcd.setCharset(charsets::a00_ru);
  CHECK(board.wires.transactions.empty());
  lcd.init();
  lcd.print("Жук");
  CHECK(render(board.module) == picture_of("Жук", charsets::a00_ru, {20, 4}));
}

TEST_CASE("without a buffer, text goes on from where the cursor was") {
  OnPins board({20, 4});
  board.lcd.setCursor(18, 2);
  board.lcd.print("abc");
  board.lcd.setCharset(charsets::a00_ru);
  board.lcd.print("Ж");
  CHECK(render(board.module) ==
        picture_of("\ncЖ\n                  ab", charsets::a00_ru, {20, 4}));
}

TEMPLATE_TEST_CASE("a drop-in that is cleared and drawn again uploads nothing", "", Unplanned,
                   Planned) {
  TestType board;
  for (int frame = 0; frame < 2; ++frame) {
    board.module.forget_traffic();
    board.lcd.clear();
    board.lcd.print("Давление 752");
  }
  CHECK(std::ranges::none_of(board.module.instructions, [](int byte) { return byte >> 6 == 1; }));
  CHECK(board.shows("Давление 752"));
}

TEMPLATE_TEST_CASE("copies of a drop-in share its slots", "", Unplanned, Planned) {
  TestType board;
  auto copy = board.lcd;
  copy.print("Ж");
  board.lcd.print("Д");
  copy.print("Ю");
  CHECK(board.shows("ЖДЮ"));
}

TEMPLATE_TEST_CASE("a charset's page is selected, at once and by begin", "", Unplanned, Planned,
                   (WithCharset<OnBackpack, false>)) {
  Charset charset = charsets::cyrillic;
  charset.page = Page::function_set_2;
  TestType board(charset);
  CHECK(board.module.controller().registers.free_bits == 2);
  board.lcd.begin(20, 4);
  CHECK(board.module.controller().registers.free_bits == 2);
  CHECK(board.module.controller().registers.two_lines);
}

TEMPLATE_TEST_CASE("a letter moves a drop-in's cursor as a code would", "", Unplanned, Planned) {
  const bool leftward = GENERATE(true, false), scrolling = GENERATE(true, false);
  const auto type = [=](auto& board, std::string_view bytes) {
    board.lcd.setCursor(leftward ? 1 : 18, leftward ? 1 : 2);
    if (leftward) board.lcd.rightToLeft();
    if (scrolling) board.lcd.autoscroll();
    board.write_singly(bytes);
    board.lcd.leftToRight();
    board.lcd.home();
  };
  TestType codes;
  type(codes, "A\x01\x02\x7F\x03");
  TestType letters;
  type(letters, "AЖД←Ю");
  const std::vector<Pattern> wanted = picture_of(" ЖДЮ", charsets::a00_ru, {4, 1});
  for (int cell = 0; cell < 80; ++cell) {
    const int column = cell % 20, row = cell / 20, code = codes.module.code_at(column, row);
    REQUIRE(cell_of(letters.module, column, row) ==
            (code < 4 ? wanted[code] : cell_of(codes.module, column, row)));
  }
}

TEST_CASE("without a buffer, slots go to the first comers until clear") {
  Unplanned board;
  board.lcd.print("ЖДЮЯФЦШЩ Ы");
  CHECK(board.module.code_at(7, 0) < 8);
  CHECK(board.module.code_at(9, 0) >= 8);
  board.lcd.clear();
  board.lcd.print("Ы");
  CHECK(board.shows("Ы"));
}

TEST_CASE("without a buffer, a letter with a good substitute leaves the last slots to others") {
  Unplanned board(charsets::a00_ru_caps);
  board.lcd.print("ЖДЮЯ УЬ ФЦШЫ");
  CHECK(text_in(board.module, 0).substr(4, 4) == " Yb ");
  CHECK(board.module.code_at(11, 0) < 8);
}

TEST_CASE("without a buffer or a slot, a letter borrows the slot of its other case") {
  Unplanned board;
  board.lcd.print("ЖДЮЯФЦШЩ жд");
  CHECK(board.shows("ЖДЮЯФЦШЩ ЖД"));
}

TEST_CASE("without a buffer, tall letters take the even codes and all eleven rows") {
  Ladders ladders({.rom = load_rom("a00"), .cell = Cell::dots_5x10});
  const CompiledCharset tall(ladders, "ЖДЮЯФ");
  OnPins board({16, 1});
  board.lcd.setCharset(tall.charset());
  board.lcd.print("ЖДЮЯФ");
  CHECK(board.module.codes_in(0) == padded(hex("06 04 02 00 46"), 16));
  const auto& cgram = board.module.controller().cgram;
  CHECK(std::ranges::equal(std::span(cgram).subspan(32, 11), ladders.of(U'Д').pattern->rows()));
}

TEST_CASE("a display that gives up its buffer keeps the letters that it shows") {
  WithCharset<OnPins, true> board;
  board.lcd.print("ЖДЮЯФЦШЩ");
  const std::vector<Pattern> before = render(board.module);
  board.lcd.setCharset(charsets::a00_ru);
  board.lcd.setCursor(0, 1);
  board.lcd.print("Л");
  CHECK(std::equal(before.begin(), before.begin() + 20, render(board.module).begin()));
}

TEST_CASE("a copy that is given another charset gives it to the original too") {
  Unplanned board;
  auto copy = board.lcd;
  copy.setCharset(charsets::a00_ru_caps);
  board.lcd.print("ток ");
  CHECK(text_in(board.module, 0).starts_with("TOK "));
}

TEST_CASE("without a buffer, no slot changes while a cell shows it") {
  Unplanned board;
  std::mt19937 random(7);
  for (int screen = 0; screen < 10; ++screen) {
    board.module.after_write = nullptr;
    board.lcd.clear();
    auto before = board.module.controller().cgram;
    board.module.after_write = [&] {
      const model::Controller& now = board.module.controller();
      for (int row = 0; row < 64; ++row) {
        if (now.cgram[row] != before[row]) REQUIRE(std::ranges::count(now.ddram, row / 8) == 0);
      }
      before = now.cgram;
    };
    for (const std::string& letter : random_letters(random, 40)) board.lcd.print(letter.c_str());
  }
  board.module.after_write = nullptr;
}

TEST_CASE("without a buffer or a slot, a letter is a digit only within a word") {
  Unplanned board;
  board.lcd.print("ЖДЮЯФЦШЩ");
  board.lcd.setCursor(0, 1);
  board.write_singly("512Б З5 РОЗА З ");
  const std::string row = text_in(board.module, 1);
  CHECK(row.starts_with("512? ?5 PO3A ? "));
}

TEMPLATE_TEST_CASE("in capitals, a unit keeps its case however it is printed", "", Unplanned,
                   Planned) {
  TestType board(charsets::a00_ru_caps);
  board.lcd.print("Ток ");
  board.lcd.print(5);
  board.write_singly(" мВт");
  CHECK(board.shows("ТОК 5 мВт", charsets::a00_ru));
}

TEMPLATE_TEST_CASE("a drop-in shows any mix of units, digits and marks as the engine does", "",
                   Unplanned, Planned) {
  const char* pieces[] = {"м", "В", "т", "к", "А", "Б", "5", " ", "и\u0306", "е\u0308", "s", "."};
  std::mt19937 random(3);
  TestType board(charsets::a00_ru_caps);
  for (int screen = 0; screen < 100; ++screen) {
    std::string text;
    for (int i = 0; i < 6; ++i) text += pieces[random() % std::size(pieces)];
    text += "  ";
    CAPTURE(text);
    board.lcd.clear();
    board.write_singly(text);
    REQUIRE(board.shows(text.c_str(), charsets::a00_ru_caps));
  }
}

TEST_CASE("two displays without a buffer have eight slots each") {
  const char* texts[] = {"ЖДЮЯФЦШЩ", "ЫИЙЛПБГЪ"};
  FakeBoard<> boards[] = {FakeBoard<>({8, 2}), FakeBoard<>({8, 2})};
  LiquidCrystal_I2C lcds[] = {{0x27, 8, 2}, {0x27, 8, 2}};
  for (int turn = 0; turn < 2 * 17; ++turn) {
    const int which = turn % 2, at = turn / 2;
    fake_arduino::module = &boards[which].module;
    Wire.wires = &boards[which].wires;
    if (at == 0) lcds[which].init();
    at == 0 ? lcds[which].setCharset(charsets::a00_ru)
            : void(lcds[which].write(texts[which][at - 1]));
  }
  for (const int which : {0, 1}) {
    CHECK(render(boards[which].module) == picture_of(texts[which], charsets::a00_ru, {8, 2}));
  }
}

TEST_CASE("with a buffer, a drop-in shows what the engine plans for the whole screen") {
  const char* rows[] = {"Экспертные Формы", "Дроби", "Полная Ширина", "Осталось 2ч 15мин"};
  Planned board;
  std::string text;
  for (int row = 0; row < 4; ++row) {
    board.lcd.setCursor(0, row);
    board.lcd.print(rows[row]);
    text += rows[row] + std::string("\n");
  }
  CHECK(board.shows(text.c_str()));
}

}  // namespace
}  // namespace lcdglyph::detail
