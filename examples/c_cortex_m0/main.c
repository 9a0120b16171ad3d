// A boiler's panel in C99, on a 16x2 behind a PCF8574. board.c has what depends on the board.
#include <lcdglyph/lcdglyph.h>

#include "board.h"
#include "boiler.h"  // Made from boiler.toml.

int main(void) {
  const lcdglyph_display display = {.charset = boiler_charset(),
                                    .columns = 16,
                                    .rows = 2,
                                    .delay_us = board_delay_us,
                                    .i2c_write = board_i2c_write};
  lcdglyph_screen screen;
  if (lcdglyph_begin_backpack(&screen, &display, LCDGLYPH_BACKPACK_USUAL) != LCDGLYPH_OK) return 1;

  const lcdglyph_area value = {.column = 12, .row = 0, .columns = 4, .rows = 1};
  lcdglyph_print(&screen, 0, 0, boiler_text(boiler_id_water, boiler_language_ru));
  lcdglyph_print_area(&screen, value, "64°C", LCDGLYPH_RIGHT, LCDGLYPH_CLIP);
  lcdglyph_print(&screen, 0, 1, boiler_text(boiler_id_power, boiler_language_ru));
  return lcdglyph_flush(&screen) == LCDGLYPH_OK ? 0 : 1;
}
