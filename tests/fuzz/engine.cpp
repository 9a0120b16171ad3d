// The firmware's UTF-8 decoder, layout and planner, on any bytes and any size of screen.
#include <lcdglyph/charsets/a00.hpp>
#include <lcdglyph/charsets/a00_ru.hpp>
#include <lcdglyph/charsets/a00_vi.hpp>
#include <lcdglyph/engine.hpp>
#include <vector>

#include "target.hpp"

void lcdglyph::detail::exercise(std::string_view bytes) {
  if (bytes.size() < 2) return;
  const std::uint8_t columns = bytes[0] & 0x3F;
  const std::uint8_t choices = bytes[1];
  const std::uint8_t rows = choices % 5;
  const Text text(bytes.data() + 2, bytes.size() - 2);
  for (const Charset* charset : {&charsets::a00, &charsets::a00_ru, &charsets::a00_vi}) {
    std::vector<std::uint8_t> codes(columns * rows);
    const Engine::Result result =
        Engine(*charset).encode(text, codes.data(), columns, rows, static_cast<Align>(choices % 3),
                                static_cast<Overflow>(choices % 2));
    for (const std::uint8_t code : codes) expect(code >= ' ' || (result.uploads >> code & 1) != 0);
  }
}
