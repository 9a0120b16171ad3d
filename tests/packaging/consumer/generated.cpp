#include <cstdio>
#include <lcdglyph/engine.hpp>

#include "menu.hpp"

int main() {
  uint8_t code = 0;
  lcdglyph::Engine(menu::charset).encode(text(menu::Id::yes, menu::Language::ru), &code, 1, 1);
  std::printf("%02X\n", code);
}
