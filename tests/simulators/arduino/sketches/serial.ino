// The same text by each serial bus. GPIOR1 says which.
#include <LcdGlyphI2C.h>
#include <lcdglyph/charsets/a00_ru.hpp>

using lcdglyph::charsets::a00_ru;

#define SHOW(Class, ...)                             \
  {                                                  \
    lcdglyph::Class<16, 2> lcd(a00_ru, __VA_ARGS__); \
    lcd.init();                                      \
    lcd.backlight();                                 \
    lcd.print(F("Давление 752\nВетер"));             \
    GPIOR0 = 1 + static_cast<uint8_t>(lcd.status()); \
    break;                                           \
  }

void setup() {
  Wire.begin();
  Wire.setClock(400000);
  switch (GPIOR1) {
    case 0:
      SHOW(BackpackLcd, 0x27)
    case 1:
      SHOW(Mcp23008Lcd, 0x27)
    case 2:
      SHOW(I2cLcd, 0x27)
    case 3:
      SHOW(ShiftRegisterLcd, 3, 2, 4)
    case 4:
      SHOW(SpiLcd, 5, 3, 2, 4)
  }
}

void loop() {}
