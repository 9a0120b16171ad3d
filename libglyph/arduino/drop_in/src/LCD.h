// New LiquidCrystal's base class. Here it stands for a display on a backpack.
#pragma once

#include "LiquidCrystal_I2C.h"

using lcdglyph::detail::LCD;
