#include "host/format/formats.hpp"
#include "host/image/drawing.hpp"
#include "host/unicode/utf.hpp"
#include "support/catch.hpp"

namespace lcdglyph::detail {
namespace {

using namespace drawing;

Patterns pasted(const std::string& text, Diagnostics* warnings = nullptr) {
  return parse_patterns({"s.ino", text}, {.warnings = warnings});
}

TEST_CASE("an array is read however it is spelt") {
  const std::string text = GENERATE(
      "byte heart[8] = {B00000, 0b01010, 0x1F, 31, 016, 4u, 0, 0X00};",
      "byte heart[] = {0, 10, 31, 31, 14, 4, 0,};", "byte heart[8] = {0, 10, 31, 31, 14, 4};",
      "int heart[8] = {0, 10, 31, 31, 14, 4, 0, 0};",
      "const uint8_t heart[ROWS] PROGMEM =\n{\n0, /* 1, */ 10, 31, // 2,\n31, 14, 4, 0, 0\n}",
      "static const unsigned char PROGMEM heart[8] {0, 0b1'010, 31, 31, 14, 4, 0, 0};",
      "uint8_t heart[8] __attribute__((progmem)) = {0, 10, 31, 31, 14, 4, 0, 0};",
      "constexpr std::array<uint8_t, 8> heart{0, 10, 31, 31, 14, 4, 0, 0};",
      "constexpr std::array<uint8_t, 8> heart = {{0, 10, 31, 31, 14, 4, 0, 0}};",
      "#define heart {0, 10, 31, 31, \\\n 14, 4, 0, 0}",
      "byte heart[8] = {\n\xC2\xA0 0,\xC2\xA0"
      "10, 31, 31, 14, 4, 0, 0};",
      "void f() { if (a[1] == '}') { byte heart[8] = {0, 10, 31, 31, 14, 4, 0, 0}; } }",
      "#####\n# Don't edit.\n#####\nheart = (0b00000, 0b0_1010, 0x1f, 31, 0o16, 4, 0, 0)",
      "import lcd\nx = 1\nheart = bytearray([0, 10, 31, 31, 14, 4, 0, 0])  # (",
      "heart: list[int] = [0, 10, 31, 31, 14, 4, 0, 0]",
      R"(self.heart = bytearray(b'\x00\n\x1f\37' b"\x0e\x04\0\0"))",
      R"(const char heart[] = "\x00\x0A\x1F\x1F\x0E\x04\x00\x00";)",
      R"(const char heart[9] = "\0\12\37\37" "\16\4\0\0";)",
      R"(char heart[8] = {'\0', '\x0a', 31, 31, '\016', 4, 0, 0};)",
      R"(heart = ["00000", "01010", "11111", "11111", "01110", "00100", "00000", "00000"])",
      R"(const char* heart[] = {"     ", " * * ", "*****", "XXXXX", ".XXX.", "__#__", "....."};)",
      "heart = [[0,0,0,0,0], [0,1,0,1,0], [1,1,1,1,1], [1,1,1,1,1], [0,1,1,1,0], [0,0,1,0,0], "
      "[0,0,0,0,0]]",
      "byte heart[] = {b_______, b___X_X_, b__XXXXX, XXXXX, _XXX_, __X__, b_______, 0};",
      "#define FULL 0x1F\nconst byte tip = 1 << 2;\n"
      "byte heart[] = {0, _BV(3) | bit(1), FULL, (byte)31, FULL & ~0x11, tip, 4 - 2 * 2, 0};",
      "heart = [0, 10] + [31] * 2 + [14, 4] + [0] * 2",
      "#define ACCEPT \"*/*\"\nbyte heart[] = {0, 10, 31, 31, 14, 4, 0, 0}; /* */",
      "#define heart 0, 10, 31, 31, 14, 4, 0, 0",
      "byte heart[] = {0, 10, 31, 31, 14, 4, 0, 0, 0xFF};",
      "class Lcd : public Print {\n private: byte heart[8] = {0, 10, 31, 31, 14, 4, 0, 0};\n};",
      "struct Icon heart = {.slot = 1, .rows = {0, 10, 31, 31, 14, 4, 0, 0}};",
      "let heart: [u8; 8] = [0, 10, 31, 31, 14, 4, 0, 0];",
      "static final byte[] heart = new byte[] {0, 10, 31, 31, 14, 4, 0, 0};",
      "heart := []byte{0, 10, 31, 31, 14, 4, 0, 0}",
      "const icons = {\n  heart: [0, 10, 31, 31, 14, 4, 0, 0],\n};",
      "icons['heart'] = (0, 10, 31, 31, 14, 4, 0, 0)",
      "half = int(n // 2)\nif half:\n  heart = (0, 10,\n  # if lit\n  31, 31, 14, 4, 0, 0)",
      "heart: .db 0b00000, 0b01010 ; Its top.\n  .db $1F, 0x1f, 14, 4, 0, 0\nmain: rjmp main",
      "FULL equ 1Fh\nheart DB 00h, 0Ah, FULL, 11111B, 0EH, 04, 0, 0\n  END",
      "heart:\n  .byte %00000000, %00001010, %00011111, %00011111\n\n  .byte %01110, 4, 0, 0",
      "heart\n  addwf PCL, f\n  retlw b'00000'\n  dt 0A, h'1F', .31, d'14', 4, 0, 0",
      R"(icons = {"heart": [0, 10, 31, 31, 14, 4, 0, 0]})",
      R"({"heart": [0, 10, 31, 31, 14, 4, 0, 0]})");
  CAPTURE(text);
  CHECK(pasted(text) == Patterns{{"heart", heart()}});
}

TEST_CASE("rows with no name are numbered") {
  const std::string text =
      GENERATE("{0x00,0x0A,0x1F,0x1F,0x0E,0x04,0x00,0x00}", "0, 10, 31, 31, 14, 4, 0, 0",
               "B00000,\nB01010,\nB11111,\nB11111,\nB01110,\nB00100,\nB00000,\nB00000\n};",
               "B00000\nB01010\nB11111\nB11111\nB01110\nB00100\nB00000\nB00000\n",
               "0x00 0x0A 0x1F 0x1F 0x0E 0x04 0x00 0x00",
               "00000000\n00001010\n00011111\n00011111\n00001110\n00000100\n00000000\n00000000",
               "00000, 01010, 11111, 11111, 01110, 00100, 00000, 00000",
               R"("00000", "01010", "11111", "11111", "01110", "00100", "00000", "00000")",
               "void setup() { lcd_custom_char(0, 0, 10, 31, 31, 14, 4, 0, 0); }",
               R"(lcd.createChar(0, "\000\012\037\037\016\004\000"); lcd.print("\1\2\3\4\5\6\7");)",
               "Cls\nDeflcdchar [x] , 32 , 10 , 31 , 31 , 14 , 4 , 32 , 32 ' replace [x]\n"
               "'Deflcdchar 1 , 1 , 1 , 1 , 1 , 1 , 1 , 1 , 1",
               "DEFLCDCHAR 0,224,234,&HFF,&B11111,238,228,224,224 : Cls",
               "lcd.custom_char(0, bytearray([0, 10, 31, 31, 14, 4, 0, 0]))",
               "lcd.create_char(0, (0, 10, 31, 31, 14, 4, 0, 0))");
  CAPTURE(text);
  CHECK(pasted(text) == Patterns{{"glyph0", heart()}});
}

TEST_CASE("a table gives a pattern for each of its rows") {
  const std::string text = GENERATE(
      "byte set[2][8] = {{0,10,31,31,14,4,0,0}, {4,14,14,14,31,0,4}};",
      "byte set[][7] = {0,10,31,31,14,4,0, 4,14,14,14,31,0,4};",
      "byte set[16] = {0,10,31,31,14,4,0,0, 4,14,14,14,31,0,4,0};",
      "Icon set[] = {{0x416, \"a\", {0,10,31,31,14,4,0,0}}, {'b', 2, {4,14,14,14,31,0,4,0}}};",
      "set:\n  db 0,10,31,31,14,4,0\n  db 4,14,14,14,31,0,4",
      "set[0] = [0,10,31,31,14,4,0,0]\nset[1] = [4,14,14,14,31,0,4,0]",
      "byte set[][8] = {{0,10,31,31,14,4,0,0},\n#if BELL\n{4,14,14,14,31,0,4,0}\n#endif\n};",
      "set = [\n  [0,10,31,31,14,4,0,0],\n  bytes((4,14,14,14,31,0,4,0)),\n]");
  CAPTURE(text);
  CHECK(pasted(text) == Patterns{{"set_0", heart()}, {"set_1", bell()}});
}

TEST_CASE("a whole sketch gives its patterns, and says which other arrays it passed over") {
  Diagnostics warnings;
  const Patterns patterns = pasted(R"ino(#include <LiquidCrystal.h>
LiquidCrystal lcd(12, 11, 2, 3, 4, 5, 6, 7, 8, 9);
const byte ledPins[8] = {2, 3, 4, 5, 6, 7, 8, 9};
byte sensor[8] = {0x28, 0xFF, 0x64, 0x1E, 0x0F, 0x00, 0x00, 0x5A};
int beats[] = {4, 8, 8, 4, 4, 4, 4, 4};
byte steps[] = {1, 2, 3};
char line[16] = {0};
// byte old[8] = {1, 1, 1, 1, 1, 1, 1, 1};
byte heart[8] = {0, 10, 31, 31, 14, 4, 0, 0}, bell[8] = {4, 14, 14, 14, 31, 0, 4, 0};
byte* frames[] = {heart, bell, heart, bell, heart, bell, heart, bell};
enum Mode { a, b, c, d, e, f, g, h };
void setup() {
  lcd.print("{1, 2, 3, 4, 5, 6, 7, 8} // )");
  for (int i = 0, n = 8; i < n; ++i) { lcd.createChar(i, frames[i]); }
})ino",
                                   &warnings);
  CHECK(patterns == Patterns{{"heart", heart()}, {"bell", bell()}});
  REQUIRE(warnings.size() == 3);
  CHECK_THAT(to_string(warnings[0]), has("s.ino:3:25: warning: skipped \"ledPins\""));
  CHECK_THAT(warnings[1].message, has("skipped \"sensor\": \"0x28\" is wider than five dots"));
  CHECK_THAT(warnings[2].message, has("skipped \"beats\""));
}

TEST_CASE("what is not a glyph is left out of a sketch") {
  const std::string other = GENERATE(
      "byte leds[8] = {2, 3, 4, 5, 6, 7, 8, 9};", "byte relays[] = {0x02, 3, 4, 5, 6, 7, 8, 9};",
      "byte noteDurations[] = {4, 8, 8, 4, 4, 4, 4, 4};", "byte line[16] = {0};",
      "byte halfSteps[] = {B01000, B01100, B00100, B00110, B00010, B00011, B00001, B01001};",
      "byte wait[8] = {1, 1, 2, 3, 5, 8, 13, 21}; int f(int i) { return wait[i]; }",
      "byte matrix[2][8] = {{0, 0, 0, 0, 0, 0, 24, 24}, {60, 66, 165, 129, 165, 153, 66, 60}};",
      "byte level[2][8] = {{1, 0, 0, 0, 0, 0, 0, 1}, {1, 0, 0, 1, 1, 0, 0, 1}};",
      "byte chargeLevels[10] = {0, 0, 1, 1, 2, 2, 3, 3, 4, 4};",
      "#if 0\nbyte old[8] = {1, 1, 1, 1, 1, 1, 1, 1};\n#endif",
      "#define STYLE 2\n#if STYLE == 1 && defined(X)\nbyte old[8] = {1,1,1,1,1,1,1,1};\n#endif",
      "#define NEW\n#ifdef NEW\n#else\n#ifdef X\nbyte old[8] = {1,1,1,1,1,1,1,1};\n#endif\n#endif");
  CAPTURE(other);
  CHECK(pasted(other + "\nbyte bell[8] = {4,14,14,14,31,0,4,0};\n"
                       "void setup() { lcd.createChar(0, bell); }") == Patterns{{"bell", bell()}});
}

TEST_CASE("a table that is named for CGRAM may set one high bit in every row") {
  const std::string text =
      GENERATE("char __cgram[] = {0x84, 0x8E, 0x8E, 0x8E, 0x9F, 0x80, 0x84, 0x80};",
               "__cgram:\n dt 84, 8E, 8E, 8E, 9F, 80, 84, 80\n retlw 0");
  CHECK(pasted(text) == Patterns{{"__cgram", bell()}});
}

TEST_CASE("a condition that is set elsewhere keeps all its branches, but one head of a function") {
  CHECK(pasted("#ifdef ESP32\n#define LOUD\nvoid start(int sda) {\n#else\nvoid start() {\n#endif\n"
               "#ifdef LOUD\nbyte bell[8] = {4,14,14,14,31,0,4,0};\n"
               "#else\nbyte heart[8] = {0,10,31,31,14,4,0,0};\n#endif\n}") ==
        Patterns{{"bell", bell()}, {"heart", heart()}});
}

TEST_CASE("a directive that is commented out with a second hash is only a comment") {
  const std::string hashes = GENERATE("# #", "##", "# # ");
  CHECK(pasted(hashes + "if 0\nheart = [0, 10, 31, 31, 14, 4, 0, 0]\n" + hashes + "endif\n") ==
        Patterns{{"heart", heart()}});
}

TEST_CASE("a table's long name is cut between characters, and keeps its numbers") {
  std::string name = "x";
  while (length(name) < 90) name += "ж";
  CHECK(pasted(name + "_and_more_besides = [[0,10,31,31,14,4,0,0], [4,14,14,14,31,0,4,0]]") ==
        Patterns{{name + "_0", heart()}, {name + "_1", bell()}});
}

TEST_CASE("the high bits of what is uploaded are ignored, as the controller ignores them") {
  const std::string use =
      GENERATE("lcd.createChar(0, heart);", "byte* all[] = {heart}; lcd.createChar(i, all[i]);",
               "memcpy_P(copy, heart, 8); lcdCharDef(lcd, 0, copy);");
  Diagnostics warnings;
  CHECK(pasted("byte heart[] = {0x20, 0x4A, 0xFF, 31, 14, 4, 0, 0};" + use, &warnings) ==
        Patterns{{"heart", heart()}});
  CHECK_THAT(to_string(warnings.at(0)), has("1:17: warning: \"heart\" has bits over the fifth"));
}

TEST_CASE("what cannot be read gets a warning beside good patterns, and is an error alone") {
  const auto [array, place, cause] = GENERATE(table<std::string, std::string, std::string>({
      {"byte x[8] = {0, 10, 32, 31, 14, 4, 0, 0};", "2:21", "\"32\" is wider than five dots"},
      {"byte x[8] = {0, 10, 256, 31, 14, 4, 0, 0};", "2:21", "\"256\" is wider"},
      {"byte x[8] = {0, 10, 99999999999, 1, 1, 4, 0, 0};", "2:21", "\"99999999999\" is wider"},
      {"byte x[8] = {0, 10, -1, 31, 14, 4, 0, 0};", "2:21", "\"-1\" is wider"},
      {"byte x[8] = {0, 10, 1|TOP, 31, 14, 4, 0, 0};", "2:21", "cannot work out the row \"1|TOP\""},
      {"int n = 1; byte x[8] = {n, 0, 0, 0, 0, 0, 0, 0};", "2:25", "cannot work out the row \"n\""},
      {"byte x[8] = {0, 10, B01210, 1, 1, 4, 0, 0};", "2:21", "cannot work out"},
      {"byte x[8] = {0, 10, 08, 31, 14, 4, 0, 0};", "2:21", "cannot work out"},
      {"byte x[8] = {0, 10, 00010, 1, 1, 4, 0, 0};", "2:21", "00010 is not binary"},
      {"byte x[8] = {0, 10  31, 31, 14, 4, 0, 0};", "2:17", "\"10  31\""},
      {"byte x[8] = {0, 10, , 31, 31, 14, 4, 0};", "2:21", "a row is missing"},
      {"byte x[8] = {0, 10; 31, 31, 14, 4, 0, 0};", "2:17", "cannot work out"},
      {"byte x[8] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9};", "2:13", "the array is declared with 8"},
      {"byte x[] = {0, 1, 2, 3, 4, 5, 6, 7, 8};", "2:12", "9 rows"},
      {"byte x[][5] = {{1, 2, 3, 4, 5}};", "2:16", "5 rows"},
      {"byte x[] = {0,0,0,0,\n#ifdef A\n1,1,1,1\n#endif\n};", "3:1", "a condition"},
      {"byte x[8] = {0, 10, 31,", "2:13", "this '{' is never closed"},
      {"/* byte x[8]", "2:1", "this '/*' is never closed"},
      {"x = top[:-1] + [3]\nlcd.create_char(0, x)", "2:16", "when the program runs"},
      {"x = mirror(top)\nlcd.create_char(0, x)", "2:1", "when the program runs"},
      {"x = []\nx.append(n)\nlcd.create_char(0, x)", "2:1", "when the program runs"},
      {"char x[] = {0,0,0,0,0,0,0,63,63,63,63,63}; loadCustomCharacter(x + 1, 0);", "2:12",
       "12 rows"},
      {"byte x[8]; fill(x); lcd.createChar(0, x);", "2:6", "when the program runs"},
      {"byte x[8] = {0}; x[n] = 31; lcd.createChar(0, x);", "2:6", "when the program runs"},
      {"byte x[] = {A, B, C, D, E, F, G, H}; lcd.createChar(0, x);", "2:13", "cannot work out"},
  }));
  CAPTURE(array);
  Diagnostics warnings;
  CHECK(pasted("byte good[8] = {4, 14, 14, 14, 31, 0, 4, 0};\n" + array, &warnings) ==
        Patterns{{"good", bell()}});
  REQUIRE(warnings.size() == 1);
  CHECK_THAT(to_string(warnings[0]), has(place + ": warning: skipped") && has(cause));
  CHECK_THROWS_WITH(pasted('\n' + array), has(place + ": error") && has(cause));
}

TEST_CASE("an array that the program changes is read as it starts, with a warning") {
  Diagnostics warnings;
  CHECK(pasted("byte bell[] = {4,14,14,14,31,0,4,0}; bell[6] = 2; lcd.createChar(0, bell);",
               &warnings) == Patterns{{"bell", bell()}});
  CHECK_THAT(warnings.at(0).message, has("the program changes \"bell\""));
}

TEST_CASE("brackets may not nest without end") {
  CHECK_THROWS_WITH(pasted(std::string(100, '(') + std::string(100, ')')), has("limit of 64"));
}

TEST_CASE("a legacy encoding matters only in a name") {
  const std::string array = "byte heart[8] = {0, 10, 31, 31, 14, 4, 0, 0};";
  CHECK(decode_patterns("// \xF1\xE5\xF0\xE4\xF6\xE5\nputs(\"\x95\\\");\n" + array, "f") ==
        Patterns{{"heart", heart()}});
  CHECK_THROWS_WITH(decode_patterns("\xC6\n#.#.#\n", "f"), has("f:1:1: error: invalid UTF-8"));
}

TEST_CASE("an array that is short of rows is filled as C fills it, with a warning") {
  Diagnostics warnings;
  CHECK(pasted("byte dot[8] = {16, 0};", &warnings) == Patterns{{"dot", speck()}});
  CHECK_THAT(warnings.at(0).message, has("only 2 rows"));
}

}  // namespace
}  // namespace lcdglyph::detail
