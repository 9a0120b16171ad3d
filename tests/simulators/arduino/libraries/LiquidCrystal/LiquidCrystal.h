// Stands in for the original, which stays installed beside the drop-in.
#pragma once

#include <Arduino.h>

class LiquidCrystal {
 public:
  LiquidCrystal(int, int, int, int, int, int) {}

  /// Signals that this class is the one in use.
  void begin(uint8_t /*columns*/, uint8_t /*rows*/) { GPIOR0 = 0x5A; }
};
