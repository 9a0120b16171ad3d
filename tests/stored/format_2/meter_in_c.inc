// Made by `lcdglyph generate meter.toml`. Edit that file, not this one.
// For the ROM paged, 8x1 cells, 5x8 dots. Its tables take 168 bytes of flash on AVR.
#ifndef LCDGLYPH_GENERATED_7DC17846
#define LCDGLYPH_GENERATED_7DC17846

#include <lcdglyph/lcdglyph.h>

enum meter_language {
  meter_language_en,  // The source language.
};
enum { meter_language_count = 1 };

enum meter_id {
  meter_id_reading,  // гр5б
};

#if !LCDGLYPH_READS_FORMAT(2)
#error "this header is for another version of lcdglyph; generate it again"
#endif

static inline const lcdglyph_charset* meter_charset(void) {
  // CGRAM patterns. One may begin in the last rows of the one before
  static const uint8_t dots[] LCDGLYPH_FLASH = {
    // U+0411 Б
    0x1F,  // #####
    0x11,  // #...#
    0x10,  // #....
    0x1E,  // ####.
    0x11,  // #...#
    0x11,  // #...#
    0x1E,  // ####.
    0x00,  // .....
    // U+0433 г
           // .....
    0x00,  // .....
    0x1F,  // #####
    0x11,  // #...#
    0x10,  // #....
    0x10,  // #....
    0x10,  // #....
    0x00,  // .....
    // U+0431 б
    0x03,  // ...##
    0x0C,  // .##..
    0x10,  // #....
    0x1E,  // ####.
    0x11,  // #...#
    0x11,  // #...#
    0x0E,  // .###.
    0x00,  // .....
  };

  // Pattern, ROM code without a slot, the harm of that, stand-ins, traits
  static const lcdglyph_table_glyph glyphs[] LCDGLYPH_FLASH = {
    {NULL, 0x3F, 200, {0, 0, 0}, 0x00},            // 0: any other, missing
    {dots + 0, 0x36, 8, {1, 0, 0}, 0x3E},          // 1: U+0411 Б, else similar
    {dots + 15, 0x36, 1, {0, 0, 0}, 0xBA},         // 2: U+0431 б, else similar
    {dots + 7, 0x80, 4, {0, 0, 0}, 0x4A},          // 3: U+0433 г, else similar
    {NULL, 0x80, 0, {0, 0, 0}, 0x0E},              // 4: U+0413 Г, rom
    {NULL, 0x70, 0, {0, 0, 0}, 0x0A},              // 5: U+0440 р, rom
  };

  // What each character of a run shows: below 0x40 a glyph, else a ROM code
  static const uint8_t lists[] LCDGLYPH_FLASH = {
    0x01, 0x00, 0x04,                              // U+0411 Б to U+0413 Г
    0x02, 0x00, 0x03,                              // U+0431 б to U+0433 г
  };

  // First code point and its plane, how many, what the first shows
  static const lcdglyph_table_run runs[] LCDGLYPH_FLASH = {
    {0x0411, 0x80, 3, 0},                          // U+0411 Б to U+0413 Г
    {0x0420, 0x00, 1, 0x50},                       // U+0420 Р
    {0x0431, 0x80, 3, 3},                          // U+0431 б to U+0433 г
    {0x0440, 0x00, 1, LCDGLYPH_GLYPH(5)},          // U+0440 р
  };

  // What each glyph becomes in capitals
  static const uint16_t in_capitals[] LCDGLYPH_FLASH = {
    LCDGLYPH_GLYPH(1),                             // U+0431 б
    LCDGLYPH_GLYPH(4),                             // U+0433 г
    LCDGLYPH_GLYPH(4),                             // U+0413 Г
    0x50,                                          // U+0440 р
  };

  static const lcdglyph_table_capitals capitals LCDGLYPH_FLASH = {LCDGLYPH_GLYPH(2), 4, in_capitals, lcdglyph_table_is_clean};

  static const lcdglyph_charset charset LCDGLYPH_FLASH = {
    0 /* Cell::dots_5x8 */, 1,
    {0xA4, 0x00, 0x00, 0x00, 0x00, 0x08, 0x08, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x08},
    runs, 4,
    glyphs, 6,
    NULL,
    NULL, 0,
    2 /* Page::function_set_2 */,
    lists,
    lcdglyph_table_rules_10,
    &capitals,
  };
  return &charset;
}

static inline const char* meter_table_string_at(unsigned language, unsigned index) {
  static const char none[] LCDGLYPH_FLASH = "";

  // en
  static const char in_en_0[] LCDGLYPH_FLASH = "гр5б";  // reading
  static const char* const in_en[] LCDGLYPH_FLASH = {
    in_en_0,
  };

  static const char* const* const tables[] LCDGLYPH_FLASH = {in_en};
  if (index >= 1u) return none;
  if (language >= 1u) language = 0;
#ifdef __AVR__
  return (const char*)pgm_read_word((const char* const*)pgm_read_word(tables + language) + index);
#else
  return tables[language][index];
#endif
}

// UTF-8, which on AVR lies in flash.
static inline const char* meter_text(enum meter_id id, enum meter_language language) {
  return meter_table_string_at(language, id);
}

#endif
