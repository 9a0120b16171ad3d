#include <lcdglyph/engine.hpp>

#include "host/text/decoder.hpp"
#include "support/catch.hpp"
#include "support/compiled.hpp"

namespace lcdglyph::detail {
namespace {

/// Three rows of six cells as text, with a bar after each; and "..." if some text did not fit.
std::string laid_out(const char* text, Overflow overflow, Align align = Align::left) {
  constexpr std::size_t columns = 6;
  const Compiled compiled("a00", text);
  Codes codes(columns * 3);
  const bool whole =
      Engine(compiled.charset()).encode(text, codes.data(), columns, 3, align, overflow).whole;
  Decoder decoder(compiled.ladders.rom());
  Diagnostics warnings;
  std::string rows;
  for (auto row = codes.begin(); row != codes.end(); row += columns) {
    rows += decoder.decode({{}, {row, row + columns}}, warnings) + '|';
  }
  return whole ? rows : rows + "...";
}

TEST_CASE("width counts cells, not bytes") {
  const Compiled compiled("a00", "Жガé");
  CHECK(width_of(compiled.charset(), "Жガe\u0301\u200B") == 4);
}

TEST_CASE("clipping drops the rest of the line only") {
  CHECK(laid_out("abcdefgh\nüü", Overflow::clip) == "abcdef|üü    |      |...");
  CHECK(laid_out("abcdef  \r\n\r\nx\r\n", Overflow::clip) == "abcdef|      |x     |");
  CHECK(laid_out("a\nb\nc\nd", Overflow::clip) == "a     |b     |c     |...");
}

TEST_CASE("wrapping breaks at a space or after a hyphen, and inside a word only if it must") {
  CHECK(laid_out("süß und grün", Overflow::wrap) == "süß   |und   |grün  |");
  CHECK(laid_out("ab cde   fg", Overflow::wrap) == "ab cde|fg    |      |");
  CHECK(laid_out("auto-load", Overflow::wrap) == "auto- |load  |      |");
  CHECK(laid_out("at -1000", Overflow::wrap) == "at    |-1000 |      |");
  CHECK(laid_out("a abcdefgh", Overflow::wrap) == "a     |abcdef|gh    |");
  CHECK(laid_out("abcdef \nx", Overflow::wrap) == "abcdef|x     |      |");
  CHECK(laid_out("ab 10\u00A0kg", Overflow::wrap) == "ab    |10 kg |      |");
  CHECK(laid_out("アアアアアガア", Overflow::wrap) == "アアアアア |ガア   |      |");
}

TEST_CASE("alignment counts cells") {
  CHECK(laid_out("ü\nガ\nabc", Overflow::clip, Align::right) == "     ü|    ガ|   abc|");
  CHECK(laid_out("üü abcde", Overflow::wrap, Align::center) == "  üü  |abcde |      |");
}

}  // namespace
}  // namespace lcdglyph::detail
