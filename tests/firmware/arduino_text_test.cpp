#include "firmware/random_text.hpp"
#include "firmware/sketch.hpp"

namespace lcdglyph::detail {
namespace {

TEST_CASE("a string is UTF-8, with the codes of old sketches left as they are") {
  const auto [text, codes] = GENERATE(Catch::Generators::table<const char*, const char*>({
      {"21°C", "32 31 DF 43"},
      {"21\337C", "32 31 DF 43"},
      {"21\337", "32 31 DF"},
      {"\337\337\xB0", "DF DF B0"},
      {"5\xE4s 9\xF4", "35 E4 73 20 39 F4"},
      {"\1\x08\x7F\xFF", "01 08 7F FF"},
      {"\xD0!", "D0 21"},
      {"A\xD0", "41 3F"},
      {"A\xE3", "41 3F"},
      {"A\xE2\x82", "41 3F"},
      {"\xE2\x82!", "3F 21"},
      {"\xE0\x80\xAF", "E0 80 AF"},
      {"a\tb😀c", "61 20 62 3F 63"},
      {"ガパ", "B6 DE CA DF"},
      {"カ\u3099ハ\u309A", "B6 DE CA DF"},
      {"a\u0308\u200Bb", "E1 62"},
  }));
  CAPTURE(text);
  Sketch<8, 2> sketch(charsets::a00);
  GENERATE(false, true) ? sketch.lcd.print(F(text)) : sketch.lcd.print(text);
  CHECK(sketch.module.codes_in(0) == padded(hex(codes), 8));
}

TEST_CASE("a single character is a code, and the decoder does not eat what follows it") {
  Sketch<8, 2> sketch(charsets::cyrillic);
  sketch.lcd.write(0xD0);
  sketch.lcd.print("Я");
  sketch.lcd.write(std::uint8_t{0xD0});
  sketch.lcd.print(static_cast<char>(0xAF));
  sketch.lcd.write(0);
  sketch.lcd.print('\n');
  sketch.lcd.print(42);
  CHECK(sketch.module.codes_in(0) == hex("D0 B1 D0 AF 00 0A 34 32"));
}

TEST_CASE("through a Print, an F() string is still UTF-8") {
  Sketch<16, 2> sketch;
  Print& out = sketch.lcd;
  out.print(F("Чаи\u0306 80°"));
  out.print(static_cast<char>(223));
  CHECK(render(sketch.module) == picture_of("Чай 80°°", charsets::a00_ru, {16, 2}));
}

TEST_CASE("a letter that a Print leaves unfinished ends when the cursor moves") {
  Sketch<8, 2> sketch;
  static_cast<Print&>(sketch.lcd).print(F("A\xD0"));
  sketch.lcd.setCursor(0, 1);
  sketch.lcd.print("\u0306B");
  CHECK(text_in(sketch.module, 0) == "A?      ");
  CHECK(text_in(sketch.module, 1) == "B       ");
}

TEST_CASE("println goes to the next row, even from a full one") {
  Sketch<4, 4> sketch;
  sketch.lcd.println("abcd");
  sketch.lcd.println('e');
  sketch.lcd.println(F("f\ng"));
  sketch.lcd.print(Text("X"));
  CHECK(render(sketch.module) == picture_of("Xbcd\ne\nf\ng", charsets::a00_ru, {4, 4}));
}

TEST_CASE("a voiced kana that would straddle the edge goes beyond it whole") {
  Sketch<3, 2> sketch(charsets::a00);
  sketch.lcd.print(GENERATE("アイガ", "アイカ\u3099"));
  CHECK(sketch.module.codes_in(0) == hex("B1 B2 20"));
  sketch.lcd.scrollDisplayLeft();
  sketch.lcd.scrollDisplayLeft();
  CHECK(sketch.module.codes_in(0) == hex("20 B6 DE"));
}

TEST_CASE("a sketch that mends the rows of a 16x4 itself still gets them right") {
  Sketch<16, 4> sketch;
  sketch.lcd.setRowOffsets(0x00, 0x40, 0x10, 0x50);
  sketch.lcd.setCursor(0, 2);
  sketch.lcd.printstr("third");
  CHECK(text_in(sketch.module, 2) == "third           ");
}

TEST_CASE("text runs across the middle of a split 16x1") {
  Sketch<16, 1, option::split> sketch;
  sketch.lcd.print("0123456789abcdef");
  CHECK(text_in(sketch.module, 0) == "0123456789abcdef");
}

TEST_CASE("a hold sends nothing, and its flush only the differences") {
  Sketch<16, 2> sketch;
  sketch.lcd.print("Ждите 10");
  sketch.module.forget_traffic();
  sketch.lcd.hold();
  sketch.lcd.clear();
  sketch.lcd.print("Ждите 98");
  CHECK(sketch.module.data_bytes.empty());
  CHECK_FALSE(sketch.lcd.flushSome(1));
  CHECK(sketch.lcd.flushSome(1));
  sketch.lcd.print("!");
  CHECK(sketch.module.data_bytes == hex("39 38 21"));
}

TEST_CASE("as a long line scrolls, the slots go to the letters that are in view") {
  Sketch<8, 2> sketch;
  sketch.lcd.print("ГДЖИЛФЦШЩЪЫЭЮЯБП");
  for (int i = 0; i < 8; ++i) sketch.lcd.scrollDisplayLeft();
  const auto expected = picture_of("ЩЪЫЭЮЯБП", charsets::a00_ru, {8, 2});
  CHECK(render(sketch.module) == expected);
  sketch.module.dip_power();
  sketch.module.wait(std::chrono::milliseconds(40));
  sketch.lcd.recover();
  CHECK(render(sketch.module) == expected);
}

TEST_CASE("a letter that is out of view gives up its slot before that is redefined") {
  Sketch<8, 2> sketch;
  sketch.lcd.print("Ж.......");
  sketch.lcd.print("Ж");
  sketch.lcd.print({0, 0, 1, 1}, ".");
  sketch.lcd.setCursor(0, 1);
  for (const char* letter : {"Г", "Д", "И", "Л", "Ф", "Ц", "Ш", "Ю"}) sketch.lcd.print(letter);
  CHECK(sketch.module.controller().ddram[8] == 'Z');
}

TEST_CASE("any bytes at all, in any pieces, keep the screen sound") {
  Sketch<20, 4> sketch(charsets::a00);
  std::mt19937 random(7);
  for (int turn = 0; turn < 300; ++turn) {
    Bytes bytes(random() % 6);
    for (std::uint8_t& byte : bytes) byte = random() % 3 == 0 ? random() : 0x80 + random() % 0x70;
    sketch.lcd.write(bytes.data(), bytes.size());
    if (turn % 7 == 0) sketch.lcd.setCursor(random(), random());
  }
  sketch.lcd.clear();
  sketch.lcd.print("ok");
  CHECK(render(sketch.module) == picture_of("ok", charsets::a00, {20, 4}));
}

}  // namespace
}  // namespace lcdglyph::detail
