#include <lcdglyph/engine.hpp>

#include "host/base/language.hpp"
#include "host/text/screen_encoding.hpp"
#include "host/unicode/locale.hpp"
#include "host/unicode/utf.hpp"
#include "support/catch.hpp"
#include "support/compiled.hpp"
#include "support/notation.hpp"

namespace lcdglyph::detail {
namespace {

/// The codes of one row, from an engine that starts empty. The text is copied to a block of just
/// its size, so that the sanitizer sees any read past its end.
Codes row_of(const Compiled& compiled, std::string_view text, std::uint8_t columns) {
  const std::vector<char> bytes(text.begin(), text.end());
  Codes codes(columns);
  Engine(compiled.charset()).encode({bytes.data(), bytes.size()}, codes.data(), columns, 1);
  return codes;
}

TEST_CASE("a voiced kana is never parted from its mark at the edge") {
  const Compiled kana("a00", "アイガ");
  const std::string text = GENERATE("アイガ", "アイカ\u3099", "ｱｲｶﾞ");
  CHECK(row_of(kana, text, 4) == hex("B1 B2 B6 DE"));
  CHECK(row_of(kana, text, 3) == hex("B1 B2 20"));
}

TEST_CASE("a letter is one cell whether it comes as one, two or three code points") {
  const Compiled vietnamese("a00", "ếệ");
  CHECK(row_of(vietnamese, "ếê\u0301e\u0302\u0301", 4) == hex("00 00 00 20"));
  CHECK(row_of(vietnamese, "ệê\u0323ẹ\u0302e\u0302\u0323e\u0323\u0302", 6) ==
        hex("00 00 00 00 00 20"));
}

TEST_CASE("what cannot be seen takes no cell") {
  const Compiled ascii("a00", "");
  CHECK(row_of(ascii, "\uFEFFa\u200Bb\u00ADc\uFE0F\u00A0d", 6) == hex("61 62 63 20 64 20"));
}

TEST_CASE("each broken sequence is one replacement, and costs no good character") {
  const Compiled cyrillic("cyrillic", "Я");
  CHECK(row_of(cyrillic, "A\xD0", 3) == hex("41 3F 20"));
  CHECK(row_of(cyrillic, "\xD0Я", 3) == hex("3F B1 20"));
  CHECK(row_of(cyrillic, "\xE2\x82Z", 3) == hex("3F 5A 20"));
  CHECK(row_of(cyrillic, "\x80\xFFZ", 3) == hex("3F 3F 5A"));
  CHECK(row_of(cyrillic, "\xC1\x81Z", 3) == hex("3F 3F 5A"));         // An overlong A.
  CHECK(row_of(cyrillic, "\xE0\x81\x81Z", 4) == hex("3F 3F 3F 5A"));  // And again.
  CHECK(row_of(cyrillic, "\xED\xA0\x80Z", 3) == hex("3F 5A 20"));     // A surrogate.
}

TEST_CASE("a character of another plane is not taken for its low sixteen bits") {
  const Compiled bell("a00", "🔔");
  CHECK(row_of(bell, "🔔\uF514\U00010041", 3) == hex("00 3F 3F"));
}

TEST_CASE("the engine says what to upload, once, and leaves reserved slots alone") {
  const Compiled polish("a00", "łż");
  Engine engine(polish.charset(), 0b01);
  Codes codes(3);
  CHECK(engine.encode("łał", codes.data(), 3, 1).uploads == 0b10);
  CHECK(codes == hex("01 61 01"));
  Codes rows(8);
  CHECK(engine.pattern(1, rows.data()));
  CHECK(Pattern(Cell::dots_5x8, rows) == builtin_font(Cell::dots_5x8, usual_baseline).at(U'ł'));
  CHECK_FALSE(engine.pattern(0, rows.data()));

  CHECK(engine.encode("żł", codes.data(), 3, 1).uploads == 0b100);
  engine.forget();
  CHECK(engine.encode("żł", codes.data(), 3, 1).uploads == 0b110);
}

TEST_CASE("firmware can ask how far a screen fell") {
  const Compiled compiled({.rom = load_rom("a00"), .slots = 1}, "łżЖД");
  const auto [text, worst] = GENERATE(table<const char*, How>({{"ab", How::rom},
                                                               {"ł", How::cgram},
                                                               {"łż", How::similar},
                                                               {"ЖД", How::romanized},
                                                               {"漢", How::missing}}));
  Codes codes(2);
  CHECK(Engine(compiled.charset()).encode(text, codes.data(), 2, 1).worst == worst);
}

TEST_CASE("firmware with a whole language gives what the command gives, in any normal form") {
  const std::string language = GENERATE("ru", "uk", "el", "vi", "cs", "ja");
  const std::string rom = GENERATE("a00", "a02");
  const std::u32string letters = alphabet(language);
  Compiled firmware(rom, to_utf8(letters + U"ŁąőăÅçĞėīŵ"));
  std::mt19937 random(1);
  for (int round = 0; round < 8; ++round) {
    const std::string text = random_text(random, letters, 20);
    CAPTURE(rom, text);
    const CompiledCharset command(firmware.ladders, text);
    EncodedScreen screen;
    encode_screen(command, break_line(command, text, 40, Overflow::clip), Size{40, 1}, Align::left,
                  screen);
    CHECK(row_of(firmware, text, 40) == screen.rows[0].codes);
    CHECK(row_of(firmware, nfd(text), 40) == screen.rows[0].codes);
  }
}

TEST_CASE("whatever the bytes, every cell is filled and only ROM codes and slots in use appear") {
  const Compiled compiled("a00", "ガЖế🔔");
  constexpr std::string_view pieces = "\xE3\x82\xAB\x99\xD0\x96\xCC\x81\xF0\x9F\x94 \n\r-e";
  std::mt19937 random(2);
  for (int round = 0; round < 500; ++round) {
    std::vector<char> bytes(random() % 30);
    for (char& byte : bytes) byte = random() % 4 == 0 ? random() : pieces[random() % pieces.size()];
    const std::uint8_t columns = random() % 6;
    const std::uint8_t rows = random() % 4;
    Codes codes(columns * rows, 0x10);
    const auto result =
        Engine(compiled.charset())
            .encode({bytes.data(), bytes.size()}, codes.data(), columns, rows,
                    static_cast<Align>(random() % 3), static_cast<Overflow>(random() % 2));
    for (const std::uint8_t code : codes)
      REQUIRE((code >= ' ' || (result.uploads >> code & 1) != 0));
  }
}

}  // namespace
}  // namespace lcdglyph::detail
