#include "host/format/formats.hpp"
#include "host/image/drawing.hpp"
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

TEST_CASE("a slip in a pattern is an error, even beside good ones") {
  const auto [array, error] = GENERATE(table<std::string, std::string>({
      {"byte x[8] = {0, 10, 32, 31, 14, 4, 0, 0};", "2:21: error: \"32\" is wider than five dots"},
      {"byte x[8] = {0, 10, 256, 31, 14, 4, 0, 0};", "2:21: error: \"256\" is wider"},
      {"byte x[8] = {0, 10, 99999999999, 1, 1, 4, 0, 0};", "2:21: error: \"99999999999\" is wider"},
      {"byte x[8] = {0, 10, -1, 31, 14, 4, 0, 0};", "2:21: error: a row must be one number"},
      {"byte x[8] = {0, 10, 1|2, 31, 14, 4, 0, 0};", "2:22: error: a row must be one number"},
      {"byte x[8] = {0, 10, _BV(2), 1, 1, 4, 0, 0};", "2:21: error: a row must be one number"},
      {"byte x[8] = {0, 10, B01210, 1, 1, 4, 0, 0};", "2:21: error: a row must be one number"},
      {"byte x[8] = {0, 10, 08, 31, 14, 4, 0, 0};", "2:21: error: \"08\" is not a whole number"},
      {"byte x[8] = {0, 10, 00010, 1, 1, 4, 0, 0};", "2:21: error: 00010 is not binary"},
      {"byte x[8] = {0, 10  31, 31, 14, 4, 0, 0};", "2:21: error: expected a comma"},
      {"byte x[8] = {0, 10, , 31, 31, 14, 4, 0};", "2:21: error: a row is missing"},
      {"byte x[8] = {0, 10; 31, 31, 14, 4, 0, 0};", "2:19: error: a row must be one number"},
      {"byte x[8] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9};", "10 rows, but the array is declared with 8"},
      {"byte x[] = {0, 1, 2, 3, 4, 5, 6, 7, 8};", "2:12: error: 9 rows"},
      {"byte x[][5] = {{1, 2, 3, 4, 5}};", "5 rows"},
      {"byte x[] = {0,0,0,0,\n#ifdef A\n1,1,1,1\n#endif\n};", "3:1: error: a row must be one"},
      {"x = [0, 0, 0, 0, 0, 0, 0, 1] * 2", "2:30: error: lists that are repeated"},
      {"x = [31] * 8", "2:10: error: lists that are repeated"},
      {"byte x[8] = {0, 10, 31,", "2:13: error: this '{' is never closed"},
      {"/* byte x[8]", "2:1: error: this comment is never closed"},
      {"int x[] = {0, 10, 32, 1, 1, 4, 0, 0}; lcd.createChar(0, x);", "2:19: error: \"32\""},
      {std::string(100, '('), "limit of 64"},
  }));
  CHECK_THROWS_WITH(pasted("byte good[8] = {0, 0, 0, 0, 0, 0, 0, 1};\n" + array), has(error));
}

TEST_CASE("an array that is short of rows is filled as C fills it, with a warning") {
  Diagnostics warnings;
  CHECK(pasted("byte dot[8] = {16, 0};", &warnings) == Patterns{{"dot", speck()}});
  CHECK_THAT(warnings.at(0).message, has("only 2 rows"));
}

}  // namespace
}  // namespace lcdglyph::detail
