// Include this first. The Arduino builder then searches this folder before any other library, so
// the sketch and all its libraries get the LiquidCrystal.h and LiquidCrystal_I2C.h beside it.
//
// It must not include them itself: a sketch that merely sees Wire.h pays for all of Wire.
#pragma once

// All that they share is read now, before the sketch has defined any macro.
#include <lcdglyph/arduino/parallel_pins.hpp>
#include <lcdglyph/bus/backpack.hpp>
#include <lcdglyph/drop_in/display.hpp>
