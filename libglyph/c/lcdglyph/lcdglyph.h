// lcdglyph for C99: a screen of UTF-8 text on an HD44780-family display, or the text engine alone.
// Compile lcdglyph.cpp with the program, or link lcdglyph::c. Nothing here uses the heap.
#ifndef LCDGLYPH_H
#define LCDGLYPH_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "table.h"

#ifdef __cplusplus
extern "C" {
#endif

// NOLINTBEGIN(modernize-use-using,readability-identifier-naming): this is C.

// Charsets. `lcdglyph generate --format c` makes others.

const lcdglyph_charset* lcdglyph_charset_a00(void);
const lcdglyph_charset* lcdglyph_charset_a00_el(void);
const lcdglyph_charset* lcdglyph_charset_a00_el_caps(void);
const lcdglyph_charset* lcdglyph_charset_a00_latin(void);
const lcdglyph_charset* lcdglyph_charset_a00_ru(void);
const lcdglyph_charset* lcdglyph_charset_a00_ru_caps(void);
const lcdglyph_charset* lcdglyph_charset_a00_uk(void);
const lcdglyph_charset* lcdglyph_charset_a00_uk_caps(void);
const lcdglyph_charset* lcdglyph_charset_a00_vi(void);
const lcdglyph_charset* lcdglyph_charset_a02(void);
const lcdglyph_charset* lcdglyph_charset_cyrillic(void);

/// How many cells a line takes. Every text here is UTF-8 that ends in a NUL.
size_t lcdglyph_width(const lcdglyph_charset* charset, const char* line);

typedef enum { LCDGLYPH_LEFT, LCDGLYPH_CENTER, LCDGLYPH_RIGHT } lcdglyph_align;
typedef enum { LCDGLYPH_CLIP, LCDGLYPH_WRAP } lcdglyph_overflow;

/// The rungs of the text ladder, best first.
typedef enum {
  LCDGLYPH_ROM,
  LCDGLYPH_TWIN,
  LCDGLYPH_CGRAM,
  LCDGLYPH_SIMILAR,
  LCDGLYPH_ROMANIZED,
  LCDGLYPH_MISSING
} lcdglyph_how;

// The board.

/// A 40x4 has a second E. R/W is tied to ground.
typedef enum {
  LCDGLYPH_PIN_D4,
  LCDGLYPH_PIN_D5,
  LCDGLYPH_PIN_D6,
  LCDGLYPH_PIN_D7,
  LCDGLYPH_PIN_RS,
  LCDGLYPH_PIN_E,
  LCDGLYPH_PIN_E2
} lcdglyph_pin;

/// A display and its board. The program sets the pins or the I2C peripheral up, and gives `set_pin`
/// or `i2c_write`.
typedef struct {
  const lcdglyph_charset* charset;
  uint8_t columns;
  uint8_t rows;
  bool split;  ///< One row that is wired as two halves, as on most 16x1 modules.

  void* user;  ///< Given to each callback.
  /// Waits at least so long: from 0 to 50,000.
  void (*delay_us)(void* user, uint16_t us);
  void (*set_pin)(void* user, lcdglyph_pin pin, bool high);
  /// One transaction of up to 32 bytes. False if any was not acknowledged. It must not hang.
  bool (*i2c_write)(void* user, uint8_t address, const uint8_t* bytes, uint8_t count);
  uint8_t i2c_address;  ///< Of seven bits; 0 for the usual one.
  uint16_t i2c_khz;     ///< 0 for 100.
} lcdglyph_display;

typedef enum {
  LCDGLYPH_BACKPACK_USUAL,  ///< A PCF8574 as on YwRobot, DFRobot, SainSmart and most others.
  LCDGLYPH_BACKPACK_LCM1602,
  LCDGLYPH_BACKPACK_MJKDZ,
  LCDGLYPH_BACKPACK_ELECTROFUN,
  LCDGLYPH_BACKPACK_ADAFRUIT  ///< An MCP23008.
} lcdglyph_backpack;

/// Controllers with I2C of their own. An ST7032's setting for 3.3 V would harm it at 5 V.
typedef enum {
  LCDGLYPH_RW1063,
  LCDGLYPH_AIP31068,
  LCDGLYPH_ST7032_5V,
  LCDGLYPH_ST7032_3V3,
  LCDGLYPH_US2066
} lcdglyph_controller;

// A screen. Printing and drawing change only memory; a flush changes the display.

/// After `NO_ANSWER`, the next flush starts the display again and sends everything.
typedef enum {
  LCDGLYPH_OK,
  LCDGLYPH_UNFINISHED,  ///< A bounded flush has more to send.
  LCDGLYPH_NO_ANSWER,   ///< An I2C byte was not acknowledged.
  LCDGLYPH_TIMEOUT,
  LCDGLYPH_UNSUPPORTED  ///< There is no such display, or a callback is lacking. Nothing was sent.
} lcdglyph_status;

/// Room for any display up to 40x4. It must stay where it is from `begin` on.
typedef struct {
  void* opaque[56 + 480 / sizeof(void*)];
} lcdglyph_screen;

/// One of these comes first. Each starts the display blank, and keeps nothing of `*display`.
lcdglyph_status lcdglyph_begin_pins(lcdglyph_screen* screen, const lcdglyph_display* display);
lcdglyph_status lcdglyph_begin_backpack(lcdglyph_screen* screen, const lcdglyph_display* display,
                                        lcdglyph_backpack backpack);
lcdglyph_status lcdglyph_begin_i2c(lcdglyph_screen* screen, const lcdglyph_display* display,
                                   lcdglyph_controller controller);

/// A rectangle of cells. What lies outside the display is left out.
typedef struct {
  uint8_t column;
  uint8_t row;
  uint8_t columns;
  uint8_t rows;
} lcdglyph_area;

void lcdglyph_clear(lcdglyph_screen* screen);

/// Prints from a cell onwards; a line feed goes on below that cell. False if some did not fit.
bool lcdglyph_print(lcdglyph_screen* screen, uint8_t column, uint8_t row, const char* text);

/// Replaces all that an area shows.
bool lcdglyph_print_area(lcdglyph_screen* screen, lcdglyph_area area, const char* text,
                         lcdglyph_align align, lcdglyph_overflow overflow);

/// Shows a text of any length in one row, moved left by `step` cells. Print the still text first.
void lcdglyph_marquee(lcdglyph_screen* screen, lcdglyph_area area, const char* text, uint32_t step);

#ifdef __AVR__
// The same for text in flash, such as a project's strings.
bool lcdglyph_print_P(lcdglyph_screen* screen, uint8_t column, uint8_t row, const char* text);
bool lcdglyph_print_area_P(lcdglyph_screen* screen, lcdglyph_area area, const char* text,
                           lcdglyph_align align, lcdglyph_overflow overflow);
void lcdglyph_marquee_P(lcdglyph_screen* screen, lcdglyph_area area, const char* text,
                        uint32_t step);
#endif

/// Puts a character code in a cell as it is.
void lcdglyph_write(lcdglyph_screen* screen, uint8_t column, uint8_t row, uint8_t code);

typedef struct {
  lcdglyph_table_glyph glyph;
  uint8_t rows[11];
} lcdglyph_icon;

/// Defines an icon at file scope: its name, the code to show while it has no slot, and its rows.
#define LCDGLYPH_ICON(name, fallback, ...)           \
  static const lcdglyph_icon name LCDGLYPH_FLASH = { \
      {(name).rows, (fallback), LCDGLYPH_ICON_HARM, {0, 0, 0}, 0}, {__VA_ARGS__}}

/// A screen holds sixteen different icons and pieces of bars or big digits at once.
void lcdglyph_draw_icon(lcdglyph_screen* screen, uint8_t column, uint8_t row,
                        const lcdglyph_icon* icon);

/// Fill `value / full` of an area, from the left or from the bottom, to the nearest dot.
void lcdglyph_draw_bar(lcdglyph_screen* screen, lcdglyph_area area, uint16_t value, uint16_t full);
void lcdglyph_draw_vertical_bar(lcdglyph_screen* screen, lcdglyph_area area, uint16_t value,
                                uint16_t full);

/// Digits of three cells by two.
void lcdglyph_draw_big_digits(lcdglyph_screen* screen, uint8_t column, uint8_t row,
                              const char* digits);

/// Sends what changed.
lcdglyph_status lcdglyph_flush(lcdglyph_screen* screen);

/// Stops once it has sent `cells` cells, a pattern counting as its rows.
lcdglyph_status lcdglyph_flush_some(lcdglyph_screen* screen, uint8_t cells);

/// The lowest rung that the last flush left on the display.
lcdglyph_how lcdglyph_worst(lcdglyph_screen* screen);

/// Brings the controller back from any state, and has the next flush send everything again.
lcdglyph_status lcdglyph_recover(lcdglyph_screen* screen);

/// Where a flush leaves the cursor.
void lcdglyph_set_cursor(lcdglyph_screen* screen, uint8_t column, uint8_t row);
lcdglyph_status lcdglyph_set_display(lcdglyph_screen* screen, bool on, bool cursor, bool blink);
lcdglyph_status lcdglyph_set_backlight(lcdglyph_screen* screen, bool on);

// The engine alone, for programs that keep the driver they have. Use one for each controller.

typedef struct {
  void* opaque[12];
} lcdglyph_engine;

typedef struct {
  uint8_t uploads;  ///< Bit n is set if slot n needs its new pattern.
  lcdglyph_how worst;
  bool whole;  ///< False if some text did not fit.
} lcdglyph_encoded;

/// The slots whose bits are set in `reserved` are left to the caller. Call it again when CGRAM may
/// have been lost.
void lcdglyph_engine_begin(lcdglyph_engine* engine, const lcdglyph_charset* charset,
                           uint8_t reserved);

/// Fills `codes`, which must hold `columns * rows` bytes, row by row. A line feed ends a row.
lcdglyph_encoded lcdglyph_engine_encode(lcdglyph_engine* engine, const char* text, uint8_t* codes,
                                        uint8_t columns, uint8_t rows, lcdglyph_align align,
                                        lcdglyph_overflow overflow);

/// Copies a slot's rows, 8 or at 5x10 11. False if text has never used the slot.
bool lcdglyph_engine_pattern(lcdglyph_engine* engine, uint8_t slot, uint8_t* rows);

/// With a charset whose case is "auto", lets the next text be as typed again.
void lcdglyph_engine_new_screen(lcdglyph_engine* engine);

// NOLINTEND(modernize-use-using,readability-identifier-naming)

#ifdef __cplusplus
}
#endif

#endif
