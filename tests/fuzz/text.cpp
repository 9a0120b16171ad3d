// Text input in every encoding, and the ladder of whatever characters come out.
#include "host/text/encoder.hpp"
#include "target.hpp"

void lcdglyph::detail::exercise(std::string_view bytes) {
  static Ladders ladders({load_rom("a00")});
  const Source source = clean_text("fuzz", bytes);
  Encoder encoder(
      ladders,
      {.size = Size{8, 2},
       .overflow = Overflow::wrap,
       .respell = {.language = "zh", .romanize = bytes.size() % 2 == 0}},
      {{[](const EncodedScreen& screen) { expect(screen.rows[0].codes.size() == 8); }}});
  encoder.feed(source);
  encoder.finish();
}
