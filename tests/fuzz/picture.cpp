// Our checks of PNG, BMP and JPEG files, and stb_image behind them.
#include "host/image/tiles.hpp"
#include "target.hpp"

void lcdglyph::detail::exercise(std::string_view bytes) {
  Diagnostics warnings;
  cut_tiles(decode_picture(bytes, "fuzz"), {.sheet = bytes.size() % 2 == 0}, {}, warnings);
}
