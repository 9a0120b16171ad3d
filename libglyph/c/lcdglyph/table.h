// What generated C headers are written in: the tables of charset.hpp, field for field. A program
// only passes a charset on. Stored headers depend on every name here.
#ifndef LCDGLYPH_TABLE_H
#define LCDGLYPH_TABLE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __AVR__
#include <avr/pgmspace.h>
#define LCDGLYPH_FLASH PROGMEM
#else
#define LCDGLYPH_FLASH
#endif

#define LCDGLYPH_READS_FORMAT(format) ((format) == 2)

#define LCDGLYPH_GLYPH(index) (0x100 + (index))
#define LCDGLYPH_SEQUENCE(offset) (0x4000 + (offset))
#define LCDGLYPH_ICON_HARM 64

#ifdef __cplusplus
extern "C" {
#endif

// NOLINTBEGIN(modernize-use-using): this is C.

typedef struct lcdglyph_charset lcdglyph_charset;

typedef struct {
  const uint8_t* dots;
  uint8_t code;
  uint8_t harm;
  int8_t stand_ins[3];
  uint8_t traits;
} lcdglyph_table_glyph;

typedef struct {
  uint16_t low;
  uint8_t plane;
  uint8_t count;
  uint16_t value;
} lcdglyph_table_run;

typedef struct {
  uint16_t base;
  uint16_t mark;
  uint16_t composed;
} lcdglyph_table_composition;

typedef uint16_t lcdglyph_table_rules(const lcdglyph_charset*, uint16_t, const uint8_t*, bool);
typedef bool lcdglyph_table_judge(void*, uint8_t);

typedef struct {
  uint16_t first;
  uint16_t count;
  const uint16_t* tokens;
  lcdglyph_table_judge* is_clean;
} lcdglyph_table_capitals;

// NOLINTEND(modernize-use-using)

struct lcdglyph_charset {  // NOLINT(readability-identifier-naming)
  uint8_t cell;
  uint8_t slots;
  uint8_t plain[16];
  const lcdglyph_table_run* runs;
  uint16_t run_count;
  const lcdglyph_table_glyph* glyphs;
  uint16_t glyph_count;
  const uint16_t* sequences;
  const lcdglyph_table_composition* compositions;
  uint16_t composition_count;
  uint8_t page;
  const uint8_t* lists;
  lcdglyph_table_rules* rules;
  const lcdglyph_table_capitals* capitals;
};

// The functions of rules.hpp, which lcdglyph.cpp defines with the types that call them.
#ifndef LCDGLYPH_DEFINES_RULES
lcdglyph_table_rules lcdglyph_table_rules_01, lcdglyph_table_rules_10, lcdglyph_table_rules_11;
lcdglyph_table_judge lcdglyph_table_is_clean;
#endif

#ifdef __cplusplus
}
#endif

#endif
