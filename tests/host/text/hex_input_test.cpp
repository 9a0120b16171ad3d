#include "host/text/hex_input.hpp"

#include "support/catch.hpp"
#include "support/notation.hpp"

namespace lcdglyph::detail {
namespace {

TEST_CASE("hex is taken as people paste it") {
  const std::string pasted =
      GENERATE("A8 70", "a870", "0xA8, 0x70,", "\"\\xA8\\x70\"", "0A8h 70h", "$A8,$70", "a8:70",
               "0b10101000, 0b01110000", "byte b[2] = {0xa8, /* П */ 0X70}; // hi", "A8\u00A070",
               "{A8, 70}", "A8 /*/ 41 */ /**/ 70", "\\xA8 \\x70", "\"A8 70\"");
  CAPTURE(pasted);
  CHECK(parse_hex_rows({"h", pasted}).at(0).codes == hex("A8 70"));
}

TEST_CASE("what is not hex is refused at its place") {
  CHECK_THROWS_WITH(parse_hex_rows({"h", "41\n/* é */ 4G"}),
                    has("h:2:9: error: \"4G\" is not hex"));
  CHECK_THROWS_WITH(parse_hex_rows({"h", GENERATE("168", "0x")}), has("is not hex"));
  CHECK_THROWS_WITH(parse_hex_rows({"h", "00\ncgram 00: 1F"}), has("h:2:1: error: a cgram line"));
}

TEST_CASE("an initialiser, a string with escapes and a dump are read as their makers meant") {
  const auto [pasted, codes] = GENERATE(table<std::string, std::string>({
      {"{0x48, 0x69, 32, 0x21}", "48 69 20 21"},
      {"0x48, 0x69, 32, 0x21", "48 69 20 21"},
      {"byte row[3] = {\n  72, 'I',\n  041 };", "48 49 21"},
      {"[72, 73]", "48 49"},
      {"72 73", "72 73"},
      {"72, 73", "72 73"},
      {"{72 73}", "72 73"},
      {R"("\x54e\xBCo")", "54 65 BC 6F"},
      {R"(\x54e\xBCo)", "54 65 BC 6F"},
      {R"(lcd.print("\250 = a//" "\x70"); // П)", "A8 20 3D 20 61 2F 2F 70"},
      {R"(b'\xa8p')", "A8 70"},
      {"00000000: 2f2a 3132 3334 3536 3738 3930 6162 6364  /*1234567890abcd\n00000010: a8  .\n",
       "2F 2A 31 32 33 34 35 36 37 38 39 30 61 62 63 64 A8"},
      {"00000000  a8 70 7c                  |.p||\n00000003\n", "A8 70 7C"},
      {"unsigned char f[] = {\n  0xa8, 0x70\n};\nunsigned int f_len = 2;\n", "A8 70"},
  }));
  CAPTURE(pasted);
  std::vector<std::uint8_t> all;
  for (const CodeRow& row : parse_hex_rows({"h", pasted})) {
    all.insert(all.end(), row.codes.begin(), row.codes.end());
  }
  CHECK(all == hex(codes));
}

TEST_CASE("what a compiler would not take for codes is refused") {
  CHECK_THROWS_WITH(parse_hex_rows({"h", "{72, 256}"}), has("h:1:6: error: \"256\" is no code"));
  CHECK_THROWS_WITH(parse_hex_rows({"h", R"("\xA8р")"}), has("only ASCII"));
  CHECK_THROWS_WITH(parse_hex_rows({"h", R"("\777")"}), has("an escape that is no byte"));
  CHECK_THROWS_WITH(parse_hex_rows({"h", "00000000  41  |A|\n*\n00000020\n"}), has("h:2:1: error"));
}

}  // namespace
}  // namespace lcdglyph::detail
