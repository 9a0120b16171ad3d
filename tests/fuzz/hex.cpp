// Pasted character codes, and their decoding.
#include "host/base/text_input.hpp"
#include "host/text/decoder.hpp"
#include "target.hpp"

void lcdglyph::detail::exercise(std::string_view bytes) {
  static Decoder decoder(load_rom("us2066-c"));
  Diagnostics warnings;
  for (const CodeRow& row : parse_hex_rows(clean_text("fuzz", bytes)))
    decoder.decode(row, warnings);
}
