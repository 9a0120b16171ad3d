#include "host/base/text_input.hpp"

#include "host/unicode/utf.hpp"
#include "support/catch.hpp"

namespace lcdglyph::detail {
namespace {

using namespace std::string_literals;

TEST_CASE("text is the same however it was saved, and however it arrives") {
  const std::string saved = GENERATE(
      "é\nЖ\n"s, "\xEF\xBB\xBFé\nЖ\n"s, "é\r\nЖ\r\n"s, "é\rЖ\r"s, "é\r\r\nЖ\r\r\n"s,
      "e\u0301\nЖ\n"s, "\xFF\xFE\xE9\0\r\0\n\0\x16\x04\n\0"s, "\xFE\xFF\0\xE9\0\n\x04\x16\0\n"s,
      "\xE9\0\n\0\x16\x04\n\0"s, "\xFF\xFE\0\0\xE9\0\0\0\n\0\0\0\x16\x04\0\0\n\0\0\0"s);
  CHECK(clean_text("t", saved).text == "é\nЖ\n");

  TextCleaner cleaner("t", {});
  std::string streamed;
  for (const char byte : saved) streamed += cleaner.feed({&byte, 1}, false).text;
  CHECK(streamed + cleaner.feed("", true).text == "é\nЖ\n");
}

TEST_CASE("text is composed whichever letters it has") {
  for (char32_t character = 0x80; character < 0x800; ++character) {
    const std::string text = "eИ" + to_utf8(character) + to_utf8(character);
    REQUIRE(clean_text("t", text).text == nfc(text));
  }
}

TEST_CASE("a stream's first line is given at once, however short") {
  const std::string line = GENERATE("\n", "5\n", "Ж\n");
  CHECK(TextCleaner("t", {}).feed(line, false).text == line);
}

TEST_CASE("a legacy encoding is read when named, and suggested when not") {
  const auto [encoding, bytes, text] = GENERATE(table<std::string, std::string, std::string>({
      {"windows-1251", "\xCF\xF0\xE8\xE2\xE5\xF2", "Привет"},
      {"koi8-r", "\xF0\xD2\xC9\xD7\xC5\xD4", "Привет"},
      {"windows-1251", "\xCD\xC0\xD1\xD2\xD0\xCE\xC9\xCA\xC8", "НАСТРОЙКИ"},
      {"windows-1252", "Gr\xFC\xDF\x65", "Grüße"},
      {"shift-jis", "\x83\x81\x83\x6A\x83\x85\x81\x5B", "メニュー"},
      {"windows-1250", "b\xB3\xB9\x64", "błąd"},
  }));
  CHECK(clean_text("t", bytes, {encoding}).text == text);
  CHECK_THROWS_WITH(clean_text("t", bytes),
                    has("give encoding = \"" + encoding) && has("reads \"" + text));
}

TEST_CASE("a byte-order mark wins over the encoding that was named") {
  CHECK(clean_text("t", "\xEF\xBB\xBFЖ", {"koi8-r"}).text == "Ж");
}

TEST_CASE("bad bytes are reported by line and by column in characters") {
  CHECK_THROWS_WITH(clean_text("t", "ok\r\nЖЖ\xFF"), has("t:2:3: error: invalid UTF-8 (byte FF)"));
  CHECK_THROWS_WITH(clean_text("t", "12345678\xED\xA0\x80"), has("t:1:9: error: invalid UTF-8"));
  CHECK_THROWS_WITH(clean_text("t", "text\n\0"s), has("t:2:1: error: a NUL byte"));
  CHECK_THROWS_WITH(clean_text("t", "a\n\x83", {"shift-jis"}),
                    has("t:2:1: error: this is not valid"));
  CHECK_THROWS_WITH(clean_text("t", "a", {"koi-9r"}), has("did you mean \"koi8-r\""));
}

TEST_CASE("an endless run of marks is refused, naming the limit") {
  std::string text = "x";
  for (std::size_t i = 0; i < limits::marks_in_a_row; ++i) text += "\u0301";
  CHECK(clean_text("t", text).text == text);
  CHECK_THROWS_WITH(clean_text("t", text + "\u0323"),
                    has("t:1:102: error: more than the limit of 100"));
}

TEST_CASE("an endless line is refused, naming the limit") {
  const std::string line(limits::line_bytes + 1, 'a');
  CHECK_THROWS_WITH(clean_text("t", "\n" + line), has("t:2:1: error: the line is longer"));
  CHECK_THROWS_WITH(TextCleaner("t", {}).feed(line, false), has("limit of 1 MiB"));
}

}  // namespace
}  // namespace lcdglyph::detail
