// BDF fonts of any size. What is read must survive being written, and then suit FreeType or be
// refused.
#include "host/format/bdf.hpp"

#include <algorithm>

#include "host/base/text_input.hpp"
#include "host/font/font.hpp"
#include "target.hpp"

void lcdglyph::detail::exercise(std::string_view bytes) {
  Diagnostics warnings;
  const BdfFont font = parse_bdf(clean_text("fuzz", bytes), warnings);
  const BdfFont again = parse_bdf({"again", to_bdf(font)}, warnings);
  expect(std::ranges::equal(font.glyphs, again.glyphs, [](const BdfChar& a, const BdfChar& b) {
    return a.box == b.box && a.bitmap == b.bitmap;
  }));
  Font({"fuzz", std::string(bytes)}, {}).draw(U"A", warnings);
  for (const BdfChar& glyph : font.glyphs) cell_pattern(font, glyph, "fuzz");
}
