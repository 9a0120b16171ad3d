#include <set>

#include "firmware/random_text.hpp"
#include "firmware/rigs.hpp"
#include "host/unicode/utf.hpp"
#include "support/compiled.hpp"

namespace lcdglyph::detail {
namespace {

TEST_CASE("a flush sends only what changed") {
  Running<Geometry<20, 4>> lcd;
  lcd.show("Давление\n752 мм");
  lcd.module.forget_traffic();
  lcd.screen.clear();
  lcd.show("Давление\n749 мм");
  CHECK(lcd.module.instructions == hex("C1"));
  CHECK(lcd.module.data_bytes == hex("34 39"));
}

TEST_CASE("a repeated letter takes no second slot, and neighbouring slots share an address") {
  Running<Geometry<16, 2>> lcd;
  lcd.show("ГДЖИЛФЯШГ");
  CHECK(lcd.module.instructions == hex("40 80"));
  CHECK(lcd.module.data_bytes.size() == 8 * 8 + 9);
  CHECK(lcd.module.codes_in(0) == padded(hex("00 01 02 03 04 05 06 07 00"), 16));
}

TEST_CASE("firmware can ask what fell below cgram") {
  Running<Geometry<16, 2>> lcd;
  const auto [text, worst] =
      GENERATE(std::pair("21°C", How::rom), std::pair("ГДЖИЛФЦШ", How::cgram),
               std::pair("ГДЖИЛФЦШб", How::similar), std::pair("ГДЖИЛФЦШЮ", How::romanized),
               std::pair("漢", How::missing));
  lcd.show(text);
  CHECK(lcd.screen.worst() == worst);
}

TEST_CASE("a voiced kana is never parted from its mark at the edge") {
  Running<Geometry<8, 2>> lcd(charsets::a00);
  CHECK_FALSE(lcd.screen.print(5, 0, "アイガ"));
  lcd.screen.flush();
  CHECK(lcd.module.codes_in(0) == hex("20 20 20 20 20 B1 B2 20"));
}

TEST_CASE("an area is wrapped, aligned and cleared, and nothing outside it is touched") {
  Running<Geometry<8, 2>> lcd;
  lcd.show("########\n########");
  CHECK(lcd.screen.print({1, 0, 6, 2}, "ab cdef", Align::right, Overflow::wrap));
  CHECK_FALSE(lcd.screen.print({8, 0, 200, 200}, "x"));
  CHECK_FALSE(lcd.screen.print(0, 2, "x"));
  lcd.screen.write(255, 255, 'x');
  lcd.screen.flush();
  CHECK(text_in(lcd.module, 0) == "#    ab#");
  CHECK(text_in(lcd.module, 1) == "#  cdef#");
}

TEST_CASE("screen after screen, the codes are the engine's") {
  Running<Geometry<20, 4>> lcd;
  Engine engine(charsets::a00_ru);
  std::mt19937 random(1);
  for (int turn = 0; turn < 30; ++turn) {
    const std::string text = in_rows(random_letters(random, 1 + random() % 80), 20);
    Bytes codes(80);
    const How worst = engine.encode(text.c_str(), codes.data(), 20, 4).worst;
    lcd.show(text.c_str());
    for (int i = 0; i < 80; ++i) REQUIRE(lcd.module.code_at(i % 20, i / 20) == codes[i]);
    REQUIRE(lcd.screen.worst() == worst);
  }
}

TEST_CASE("so they are after each letter of a text that comes a letter at a time") {
  // Letters that borrow from one another, that could mislead, and that lose little without a slot.
  const std::u32string letters = GENERATE(U"иИйдДбБчвкмнтж 5о", U"ηήΗσςγΓωώλαμ 5");
  const Compiled compiled({.rom = load_rom("a00"), .slots = GENERATE(2, 4, 8)}, to_utf8(letters));
  Running<Geometry<20, 4>> lcd(compiled.charset());
  Engine engine(compiled.charset());
  std::mt19937 random(5);
  for (int turn = 0; turn < 20; ++turn) {
    lcd.screen.clear();
    std::vector<std::string> cells;
    for (int i = 0; i < 30; ++i) {
      cells.push_back(random_text(random, letters, 1));
      lcd.screen.print(i % 20, i / 20, cells.back().c_str());
      lcd.screen.flush();
      const std::string text = in_rows(cells, 20);
      CAPTURE(text);
      Bytes codes(40);
      engine.encode(text.c_str(), codes.data(), 20, 2);
      REQUIRE(lcd.module.codes_in(0) == Bytes(codes.begin(), codes.begin() + 20));
      REQUIRE(lcd.module.codes_in(1) == Bytes(codes.begin() + 20, codes.end()));
    }
  }
}

TEST_CASE("a letter that comes last, and loses little itself, wins a slot by those it can serve") {
  const Compiled compiled({.rom = load_rom("a00"), .slots = 1}, "ếềệê");
  Running<Geometry<8, 2>> lcd(compiled.charset());
  lcd.show("ếềệ");
  lcd.show("ếềệê");
  CHECK(lcd.module.codes_in(0) == padded(hex("00 00 00 00"), 8));
}

/// A letter's own pattern, its stand-ins', its fallback's, and the replacement if it could mislead.
std::set<Pattern> faces_of(const std::string& letter) {
  const auto in_rom = [](std::uint8_t code) {
    return Pattern(Cell::dots_5x8,
                   Bytes(&rom_image("a00")[16 * code], &rom_image("a00")[16 * code + 8]));
  };
  const Charset& charset = charsets::a00_ru;
  std::size_t offset = 0;
  const Token token = look_up(charset, next_code_point(letter.c_str(), offset)).only_token();
  const Glyph* glyph = glyph_of(charset, token);
  if (glyph == nullptr) return {in_rom(token)};
  std::set<Pattern> faces = {in_rom(glyph->code), Pattern(Cell::dots_5x8, {glyph->dots, 8})};
  if ((glyph->traits & table::risk::grave) != 0) faces.insert(in_rom('?'));
  for (const std::int8_t distance : glyph->stand_ins) {
    faces.insert(Pattern(Cell::dots_5x8, {glyph[distance].dots, 8}));
  }
  return faces;
}

TEST_CASE("no cell ever shows another character's glyph, though flushes are cut short or fail") {
  Running<Geometry<8, 2>, Pcf8574Rig> lcd;
  std::vector<std::set<Pattern>> allowed(16, faces_of(" "));
  int wrong = 0;
  lcd.module.after_write = [&] {
    // While a 4-bit bus is brought into step, the controller passes through one-line mode.
    for (int i = 0; i < 8 * lcd.module.controller().line_count(); ++i) {
      wrong += allowed[i].contains(cell_of(lcd.module, i % 8, i / 8)) ? 0 : 1;
    }
  };
  std::mt19937 random(2);
  for (int turn = 0; turn < 80; ++turn) {
    const std::vector<std::string> letters = random_letters(random, 16);
    for (int i = 0; i < 16; ++i) allowed[i].merge(faces_of(letters[i]));
    lcd.screen.print(0, 0, in_rows(letters, 8).c_str());
    lcd.at_each_step = [&, bytes = 1 + random() % 1500]() mutable {
      lcd.refuse_next = --bytes == 0;
    };
    if (lcd.screen.flush_some(random() % 150) != Status::ok) continue;
    for (int i = 0; i < 16; ++i) allowed[i] = faces_of(letters[i]);
  }
  CHECK(lcd.module.data_bytes.size() > 2000);
  CHECK(wrong == 0);
  lcd.module.forgive();
}

TEST_CASE("a bounded flush keeps to its bound, and ends where a whole one does") {
  const char* text = "Яркость дисплея\nЯзык: русский";
  Running<Geometry<16, 2>> lcd;
  lcd.screen.print(0, 0, text);
  int steps = 0;
  for (Status status = Status::unfinished; status == Status::unfinished; ++steps) {
    lcd.module.forget_traffic();
    status = lcd.screen.flush_some(2);
    REQUIRE(lcd.module.data_bytes.size() <= 1 + 8);
  }
  CHECK(steps >= 8 + 26 / 2);
  CHECK(render(lcd.module) == picture_of(text, charsets::a00_ru, {16, 2}));
}

TEST_CASE("a slot that the program defines stays its own until it is released") {
  const Pattern heart = dots("..... .#.#. ##### .###. ..#..");
  Running<Geometry<16, 2>> lcd;
  lcd.show("ГДЖИЛФЦШ");
  lcd.module.after_write = [&] { CHECK(cell_of(lcd.module, 0, 0) != heart); };
  lcd.screen.define(0, heart.rows().data());
  lcd.screen.write(0, 1, 0);
  lcd.screen.flush();
  lcd.screen.print(0, 0, "ЩЪЫФЮЯГД");
  lcd.screen.flush();
  CHECK(cell_of(lcd.module, 0, 1) == heart);
  CHECK(lcd.screen.worst() == How::romanized);

  lcd.screen.release(0);
  lcd.screen.write(0, 1, ' ');
  lcd.screen.flush();
  CHECK(lcd.screen.worst() == How::cgram);
  CHECK(lcd.screen.define(8, heart.rows().data()) == Status::unsupported);
}

TEST_CASE("a flush leaves a visible cursor where it was put") {
  Running<Geometry<40, 4>> lcd;
  lcd.screen.set_display(true, true);
  lcd.screen.set_cursor(5, 3);
  lcd.show("Ж");
  CHECK(lcd.module.dots_at(5, 3)[7] == 0x1F);
  CHECK_FALSE(lcd.module.controller(0).registers.cursor);
}

TEST_CASE("the last glyph of the largest charset keeps all ten bits of its token") {
  const Pattern pattern = dots("#...# .#.#.");
  std::vector<Glyph> glyphs(table::most_glyphs, {nullptr, '?', 200, {}});
  glyphs.back().dots = pattern.rows().data();
  const table::Run run = {'x', 1, table::glyph(table::most_glyphs - 1)};
  const Charset charset = {Cell::dots_5x8, 8, {}, &run, 1, glyphs.data(), table::most_glyphs};
  Running<Geometry<8, 2>, ParallelRig<>, 1> lcd(charset);
  lcd.show("xyxxy");
  CHECK(lcd.module.codes_in(0) == hex("00 3F 00 00 3F 20 20 20"));
  CHECK(cell_of(lcd.module, 3, 0) == pattern);
}

}  // namespace
}  // namespace lcdglyph::detail
