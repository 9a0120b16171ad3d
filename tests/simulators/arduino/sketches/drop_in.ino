// The drop-in under a library, with two displays, and with patterns in flash. GPIOR1 says which.
#include <LcdGlyphDropIn.h>

#include <Gauge.h>
#include <LiquidCrystal.h>
#include <LiquidCrystal_I2C.h>
#include <lcdglyph/charsets/a00_ru.hpp>

LiquidCrystal lcd(12, 255, 11, 5, 4, 3, 2);
LiquidCrystal other(12, 10, 5, 4, 3, 2);
LiquidCrystal_I2C backpack(0x27, 16, 2);
lcdglyph::Buffer<16, 2> buffer;
Gauge gauge(lcd);

const char as_chars[] PROGMEM = {1, 2, 3, 4, 5, 6, 7, 8};
const uint8_t as_bytes[] PROGMEM = {9, 10, 11, 12, 13, 14, 15, 16};

extern int __heap_start, *__brkval;  // NOLINT: as sketches that report their free RAM do.

void print_on_copy(LiquidCrystal copy) { copy.print(F("Жук")); }

void setup() {
  if (GPIOR1 < 2) {
    other.setCharset(lcdglyph::charsets::a00_ru);
    lcd.begin(16, 2);
    GPIOR1 == 0 ? lcd.setCharset(lcdglyph::charsets::a00_ru)
                : lcd.setCharset(lcdglyph::charsets::a00_ru, buffer);
    const String text = "Давление";  // On the heap, after the second display's room.
    other.print(text);
    print_on_copy(lcd);
    gauge.draw(text.c_str());
  } else {
    backpack.init();
    Wire.setClock(400000);
    char in_ram[] = {25, 26, 27, 28, 29, 30, 31, 0};
    backpack.createChar(0, as_chars);
    backpack.createChar(1, as_bytes);
    backpack.createChar_P(2, as_bytes);
    backpack.createChar(3, in_ram);
  }
  GPIOR0 = 1;
}

void loop() {}
