#include <cstdio>
#include <lcdglyph/charsets/cyrillic.hpp>
#include <lcdglyph/engine.hpp>

int main() {
  uint8_t code = 0;
  lcdglyph::Engine(lcdglyph::charsets::cyrillic).encode("Ж", &code, 1, 1);
  std::printf("%02X\n", code);
}
