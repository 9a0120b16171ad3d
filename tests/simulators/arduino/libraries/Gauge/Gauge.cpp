#include "Gauge.h"

#include <LiquidCrystal.h>

Gauge::Gauge(LiquidCrystal& lcd) : lcd_(lcd) {
  uint8_t needle[] = {0x01, 0x02, 0x04, 0x08, 0x10, 0x00, 0x00, 0x00};
  lcd.createChar(15, needle);
}

void Gauge::draw(const char* label) {
  lcd_.setCursor(0, 1);
  lcd_.write(15);
  while (*label != 0) lcd_.write(*label++);
}
