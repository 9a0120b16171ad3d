#include <stdio.h>

#include "menu.h"

static uint8_t first_code(const lcdglyph_charset* charset, const char* text) {
  lcdglyph_engine engine;
  uint8_t code = 0;
  lcdglyph_engine_begin(&engine, charset, 0);
  lcdglyph_engine_encode(&engine, text, &code, 1, 1, LCDGLYPH_LEFT, LCDGLYPH_CLIP);
  return code;
}

int main(void) {
  printf("%02X %02X\n", first_code(menu_charset(), menu_text(menu_id_yes, menu_language_en)),
         first_code(lcdglyph_charset_a00(), "ä"));
}
